package whorl.branding;

/** What can be previewed, in the order in which people meet it. */
public enum PreviewScreen {
    BUTTON,
    CHOOSER,
    WARNING,
    CONSENT,
    SCOPES,
    CONNECTED
}

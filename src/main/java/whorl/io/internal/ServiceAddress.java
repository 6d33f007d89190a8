package whorl.io.internal;

import whorl.io.Browser;
import whorl.io.Config;

/** A setting that says where one of Google's services is. */
public final class ServiceAddress {
    private ServiceAddress() {}

    /** HTTPS, or plain HTTP on this machine, with no slash at its end. */
    public static String of(Config config, String key, String usual) {
        return config.value(key, text -> Browser.safe(text).toString().replaceFirst("/+$", ""))
                .orElse(usual);
    }
}

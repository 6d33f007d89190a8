package whorl.links.android;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import whorl.model.AndroidBuild;
import whorl.model.Finding;
import whorl.model.LinkFilter;
import whorl.model.Rule;
import whorl.model.Texts;

/** Why an autoVerify filter cannot do its job, as one finding that names every cause. */
final class FilterFaults {
    private static final String SYMPTOM =
            "Its links open in the browser instead of the app, unless another filter verifies and takes them.";

    private final List<String> causes = new ArrayList<>();
    private final List<String> fixes = new ArrayList<>();
    private boolean certain;

    private FilterFaults() {}

    static Optional<Finding> of(AndroidBuild build, LinkFilter filter) {
        FilterFaults faults = new FilterFaults();
        faults.inspect(filter, build.sdk().target());
        if (faults.causes.isEmpty()) {
            return Optional.empty();
        }
        Finding finding = new Finding(
                Rule.FILTER_NOT_VERIFIABLE,
                build.packageName() + " " + filter.component(),
                "An autoVerify filter of " + filter.component() + " " + String.join("; it also ", faults.causes) + ".",
                filter.blocksInstall() ? "The app cannot be installed on Android 12 and later." : SYMPTOM,
                String.join(" ", faults.fixes));
        return Optional.of(faults.certain ? finding : finding.asWarning());
    }

    private void inspect(LinkFilter filter, int targetSdk) {
        List<String> missing = Filters.missing(filter);
        if (!missing.isEmpty()) {
            add(true, "lacks " + Texts.list(missing), "Add " + Texts.list(missing) + " to the filter.");
        }
        List<String> others = filter.schemes().stream()
                .filter(scheme -> !Filters.isWeb(scheme))
                .map(Texts::quote)
                .toList();
        if (others.size() == filter.schemes().size()) {
            add(
                    true,
                    "has neither the scheme http nor https",
                    "Give it the scheme https, in lower case, or remove autoVerify: other schemes are never verified.");
        } else {
            if (!others.isEmpty()) {
                add(
                        targetSdk >= Filters.ANDROID_12,
                        "mixes " + Texts.list(others)
                                + " with web schemes, so Android 12 and later skip it from targetSdk 31",
                        "Move " + Texts.list(others) + " to an intent filter without autoVerify.");
            }
            inspectHosts(filter);
        }
        if (filter.typed()) {
            add(true, "names a MIME type, which no tapped link has", "Move android:mimeType to a filter of its own.");
        }
        if (filter.blocksInstall()) {
            add(
                    true,
                    "belongs to a component without android:exported, so with targetSdk " + targetSdk
                            + " the app fails to install on Android 12 and later",
                    "Set android:exported=\"true\" on the component.");
        } else if (!filter.reachable()) {
            // Only a warning: the app's code may enable the component later.
            add(
                    false,
                    "belongs to a component that is disabled or not exported",
                    "Set android:exported=\"true\" on the component, and see that it is enabled.");
        }
    }

    private void inspectHosts(LinkFilter filter) {
        List<String> invalid = filter.authorities().stream()
                .map(LinkFilter.Authority::host)
                .filter(host -> !Filters.isDomain(host))
                .distinct()
                .map(Texts::quote)
                .toList();
        if (filter.authorities().isEmpty()) {
            add(true, "names no host", "Add android:host with the site's domain name.");
        } else if (!invalid.isEmpty()) {
            add(
                    true,
                    "has a host that is no domain name: " + Texts.list(invalid),
                    "Write android:host as example.com or *.example.com, without scheme, port or path.");
        }
    }

    private void add(boolean breaksLinks, String cause, String fix) {
        certain |= breaksLinks;
        causes.add(cause);
        fixes.add(fix);
    }
}

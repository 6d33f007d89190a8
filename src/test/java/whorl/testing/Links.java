package whorl.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import whorl.model.AndroidBuild;
import whorl.model.LinkFilter;
import whorl.model.LinkFilter.Authority;
import whorl.model.LinkFilter.Condition;
import whorl.model.LinkFilter.Form;
import whorl.model.LinkFilter.Group;
import whorl.model.LinkFilter.Match;
import whorl.model.LinkFilterBuilder;

/** Link filters, and builds that hold them. A filter starts as a reachable one of "Main" that a tap can fit. */
public final class Links {
    private final List<String> schemes;
    private final List<Authority> authorities = new ArrayList<>();
    private final List<Match> paths = new ArrayList<>();
    private final List<Match> ssps = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private List<String> categories = List.of("android.intent.category.DEFAULT", "android.intent.category.BROWSABLE");
    private String component = "Main";
    private boolean reachable = true;
    private boolean autoVerify;
    private boolean typed;
    private int priority;
    private int order;

    private Links(List<String> schemes) {
        this.schemes = schemes;
    }
    /** A filter without autoVerify. */
    public static Links schemes(String... schemes) {
        return new Links(List.of(schemes));
    }
    /** An https filter with autoVerify. */
    public static Links appLink(String host, String... pathPrefixes) {
        Links filter = schemes("https").host(host).autoVerify();
        Arrays.stream(pathPrefixes).forEach(prefix -> filter.path(Form.PREFIX, prefix));
        return filter;
    }
    /** An APK with minSdk 24 and targetSdk 35 that names no signer. */
    public static AndroidBuild app(String packageName, Links... filters) {
        return with(Builds.android("apk", packageName, false, Builds.web(Facts.WEB), Builds.signedBy()), filters);
    }
    /** The build with these filters in place of its own. */
    public static AndroidBuild with(AndroidBuild build, Links... filters) {
        return copy(
                build, build.sdk(), Arrays.stream(filters).map(Links::filter).toList());
    }

    public static AndroidBuild withFilters(AndroidBuild build, List<LinkFilter> filters) {
        return copy(build, build.sdk(), filters);
    }

    public static AndroidBuild withSdk(AndroidBuild build, int min, int target) {
        return copy(build, new AndroidBuild.Sdk(min, target, null), build.filters());
    }

    public Links host(String host) {
        authorities.add(new Authority(host, null));
        return this;
    }

    public Links host(String host, int port) {
        authorities.add(new Authority(host, port));
        return this;
    }

    public Links path(Form form, String text) {
        paths.add(new Match(form, text));
        return this;
    }

    public Links ssp(Form form, String text) {
        ssps.add(new Match(form, text));
        return this;
    }

    public Links group(boolean allow, Condition... conditions) {
        groups.add(new Group(allow, List.of(conditions)));
        return this;
    }

    public Links in(String activity) {
        component = activity;
        return this;
    }

    public Links autoVerify() {
        autoVerify = true;
        return this;
    }

    public Links unreachable() {
        reachable = false;
        return this;
    }

    public Links notBrowsable() {
        categories = List.of("android.intent.category.DEFAULT");
        return this;
    }

    public Links typed() {
        typed = true;
        return this;
    }

    public Links priority(int value) {
        priority = value;
        return this;
    }

    public Links order(int value) {
        order = value;
        return this;
    }

    public LinkFilter filter() {
        return LinkFilterBuilder.builder()
                .component(component)
                .reachable(reachable)
                .autoVerify(autoVerify)
                .priority(priority)
                .order(order)
                .actions(List.of("android.intent.action.VIEW"))
                .categories(categories)
                .schemes(schemes)
                .authorities(List.copyOf(authorities))
                .paths(List.copyOf(paths))
                .ssps(List.copyOf(ssps))
                .groups(List.copyOf(groups))
                .typed(typed)
                .build();
    }

    private static AndroidBuild copy(AndroidBuild b, AndroidBuild.Sdk sdk, List<LinkFilter> filters) {
        return b.toBuilder().sdk(sdk).filters(filters).build();
    }
}

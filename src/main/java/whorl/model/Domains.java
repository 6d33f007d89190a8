package whorl.model;

import com.google.common.net.InternetDomainName;
import java.util.Optional;

/** Host names, judged by the public suffix list. */
public final class Domains {
    private Domains() {}

    /** The public suffix plus one label, such as example.co.uk; nothing for a host that has none. */
    public static Optional<String> topPrivate(String host) {
        return parse(host)
                .filter(InternetDomainName::isUnderPublicSuffix)
                .map(name -> name.topPrivateDomain().toString());
    }

    public static boolean hasPublicSuffix(String host) {
        return parse(host).filter(InternetDomainName::hasPublicSuffix).isPresent();
    }

    private static Optional<InternetDomainName> parse(String host) {
        return InternetDomainName.isValid(host) ? Optional.of(InternetDomainName.from(host)) : Optional.empty();
    }
}

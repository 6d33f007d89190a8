package whorl.io;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Set;
import whorl.model.InputException;
import whorl.model.Texts;

/** Opens addresses in the system's browser. */
public final class Browser {
    private static final Set<String> LOOPBACK = Set.of("127.0.0.1", "localhost", "[::1]");

    private Browser() {}

    /** The address, if it is HTTPS or plain HTTP on this machine. Any other scheme could start a program. */
    public static URI safe(String address) {
        try {
            URI uri = new URI(address);
            String host = uri.getHost();
            if (host != null
                    && ("https".equals(uri.getScheme())
                            || ("http".equals(uri.getScheme()) && LOOPBACK.contains(host)))) {
                return uri;
            }
        } catch (URISyntaxException e) {
            throw new InputException(Texts.quote(address) + " is not an address", e);
        }
        throw new InputException(Texts.quote(address) + " is neither an https address nor one on this machine");
    }

    public static void open(String address) {
        String uri = safe(address).toASCIIString();
        List<String> command =
                switch (OperatingSystem.current()) {
                    case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler", uri);
                    case MAC -> List.of("open", uri);
                    case LINUX -> List.of("xdg-open", uri);
                };
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new InputException(
                    "no browser could be started, because " + command.get(0)
                            + " is missing. Open this address yourself: " + uri,
                    e);
        }
    }
}

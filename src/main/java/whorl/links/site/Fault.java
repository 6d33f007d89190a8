package whorl.links.site;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.model.Finding;
import whorl.model.Rule;
import whorl.model.Texts;

/**
 * Something malformed in a site's file.
 *
 * @param place such as {@code [2]}; empty for the whole file
 * @param cause names the file and the exact spot
 */
public record Fault(String place, String cause, String symptom, String fix) {
    private static final int MOST_FINDINGS = 20;

    /** All that is wrong with a file, a line each. */
    public static List<String> problems(String url, Fetched.@Nullable Failure unreachable, List<Fault> faults) {
        return unreachable == null
                ? faults.stream().map(Fault::cause).toList()
                : List.of(url + " " + unreachable.cause());
    }

    /** A finding for each of the first faults; the last one counts the rest. */
    public static List<Finding> findings(Rule rule, String host, List<Fault> faults) {
        List<Finding> findings = new ArrayList<>();
        for (Fault fault : faults.subList(0, Math.min(faults.size(), MOST_FINDINGS))) {
            String rest = findings.size() == MOST_FINDINGS - 1 && faults.size() > MOST_FINDINGS
                    ? " After it: " + Texts.count(faults.size() - MOST_FINDINGS, "more fault") + "."
                    : "";
            findings.add(new Finding(
                    rule, (host + " " + fault.place).strip(), fault.cause + "." + rest, fault.symptom, fault.fix));
        }
        return List.copyOf(findings);
    }
}

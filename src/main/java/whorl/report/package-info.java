/** Findings as text, JSON and the formats that pipelines read. */
@NullMarked
package whorl.report;

import org.jspecify.annotations.NullMarked;

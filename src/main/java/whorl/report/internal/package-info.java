/** What the command line tells a report of its run. */
@NullMarked
package whorl.report.internal;

import org.jspecify.annotations.NullMarked;

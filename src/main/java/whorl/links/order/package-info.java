/** A project's app order, under which a link goes to the first app that is installed. */
@NullMarked
package whorl.links.order;

import org.jspecify.annotations.NullMarked;

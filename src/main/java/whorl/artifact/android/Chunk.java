package whorl.artifact.android;

import java.util.ArrayList;
import java.util.List;

/**
 * The unit of which binary XML and resource tables are made.
 *
 * @param body where its header ends
 */
record Chunk(int type, long start, long body, long end) {
    static final int STRING_POOL = 0x0001;

    private static final int HEADER = 8;
    private static final int MOST_CHILDREN = 200_000;

    static Chunk at(PagedBytes bytes, long start, long limit) {
        Chunk chunk = new Chunk(bytes.u16(start), start, start + bytes.u16(start + 2), start + bytes.u32(start + 4));
        if (chunk.body < start + HEADER || chunk.body > chunk.end || chunk.end > limit) {
            throw bytes.damaged(start);
        }
        return chunk;
    }

    List<Chunk> children(PagedBytes bytes) {
        List<Chunk> children = new ArrayList<>();
        for (long at = body; end - at >= HEADER; ) {
            if (children.size() == MOST_CHILDREN) {
                throw bytes.refuse("has more parts than the limit of " + MOST_CHILDREN);
            }
            Chunk child = at(bytes, at, end);
            children.add(child);
            at = child.end;
        }
        return children;
    }
}

package org.achci.format.text;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** What the readers have to say about one file, gathered while they read it. */
public final class Remarks {
    /** Sentences on what was guessed, and on what was not used. */
    public final Set<String> notes = new LinkedHashSet<>();

    /** Sentences on what may have given wrong nodes, costs or constraints. The file is refused unless that is meant. */
    public final Set<String> doubts = new LinkedHashSet<>();

    /** The rules that the file states and the instance lacks, such as "time windows". */
    public final Set<String> unchecked = new LinkedHashSet<>();

    private final Set<String> kinds = new HashSet<>();

    /** Returns true once for each kind of remark, so that of many rows with the same flaw only the first is named. */
    public boolean isFirst(String kind) {
        return kinds.add(kind);
    }
}

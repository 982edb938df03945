package org.heliofmu.builder.translate;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.heliofmu.builder.BuildFailedException;

/** Edits to the C runtime that TeaVM writes beside the translated classes. guest.c and heap.c supply the rest. */
final class RuntimePatches {
    /** They take a signal, print, abort, open files or keep their memory for ever. */
    private static final List<String> LEFT_OUT =
            List.of("date.c", "fiber.c", "file.c", "heapdump.c", "heaptrace.c", "log.c", "memory.c", "time.c");

    private static final Pattern UNCHECKED_OFFSET =
            Pattern.compile("(TEAVM_ARRAY_AT\\(\\w+, double, \\()(\\w+ \\+ INT32_C\\(\\d+\\)\\)\\))");

    private final Map<String, String> files;

    private RuntimePatches(Map<String, String> files) {
        this.files = files;
    }

    /** Changes the files, given by name, in place. Fails if any text to be replaced is not there exactly once. */
    static void apply(Map<String, String> files) {
        RuntimePatches patches = new RuntimePatches(files);
        patches.leaveTheProcessAlone();
        patches.keepFramesOnlyForCatching();
        patches.makeChecksCheap();
        patches.foldOffsets();
    }

    private void leaveTheProcessAlone() {
        for (String file : LEFT_OUT) {
            replace("all.c", "#include \"" + file + "\"\n", "");
            files.remove(file);
        }
        replace(
                "all.c",
                "#define _XOPEN_SOURCE\n#define __USE_XOPEN\n#define _GNU_SOURCE\n",
                // Warnings are for our own C.
                "#pragma GCC system_header\n");
        replace("core.c", "srand((unsigned int) time(NULL));", "");
        replace("core.c", "setlocale (LC_ALL, \"\");", "");
        replace("core.c", "rand() / ((double) RAND_MAX + 1)", "guest_random()");
    }

    /**
     * heap.c finds the collector's roots by itself, so only a method that enters a try block links its frame into the
     * shadow stack. In all others nothing can read the frame, and the C compiler drops it with every store to it.
     */
    private void keepFramesOnlyForCatching() {
        replace("stack.h", """
                #define TEAVM_ALLOC_STACK(sz) \\
                        struct { TeaVM_StackFrame header; void* data[(sz)]; } teavm_shadowStack; \\
                        teavm_shadowStack.header.next = teavm_stackTop; \\
                        teavm_shadowStack.header.size = (sz); \\
                        teavm_stackTop = &teavm_shadowStack.header
                """, """
                #define TEAVM_ALLOC_STACK(sz) struct { TeaVM_StackFrame header; } teavm_shadowStack; int teavm_linked = 0
                    #define TEAVM_LINK_FRAME if (!teavm_linked) { \\
                        teavm_linked = 1; \\
                        teavm_shadowStack.header = (TeaVM_StackFrame) { .next = teavm_stackTop, .callSiteId = -1 }; \\
                        teavm_stackTop = &teavm_shadowStack.header; \\
                    }
                """);
        replace(
                "stack.h",
                "(teavm_stackTop = teavm_shadowStack.header.next)",
                "(teavm_linked ? (void) (teavm_stackTop = teavm_shadowStack.header.next) : (void) 0)");
        replace("stack.h", "teavm_shadowStack.data[index] = ptr", "(void) (ptr)");
        replace("stack.h", "teavm_shadowStack.data[index] = NULL", "(void) 0");
        replace(
                "exceptions.h",
                "TeaVM_LongjmpDesc teavm_longJmpdesc;",
                "TEAVM_LINK_FRAME TeaVM_LongjmpDesc teavm_longJmpdesc;");
        // Every collection is a full one (SemanticsRewriter), so stores need not be recorded.
        replace("core.h", "((char*) teavm_gc_cardTable)[offset] = 0;", "(void) offset;");
    }

    private void makeChecksCheap() {
        replace(
                "exceptions.h",
                "index < 0 || index >= TEAVM_ARRAY_LENGTH(array)",
                "(uint32_t) index >= (uint32_t) TEAVM_ARRAY_LENGTH(array)");
        for (String fault : List.of("NullPointer", "ArrayIndexOutOfBounds")) {
            String declaration = "void teavm_throw" + fault + "Exception();";
            replace("core.h", declaration, "__attribute__((cold, noinline)) " + declaration);
        }
        replace("core.h", "(cls->flags & 1) == 0", "__builtin_expect((cls->flags & 1) == 0, 0)");
        // Objects are aligned to a pointer's size, so the elements' offset need not be found from each address.
        replace(
                "core.h",
                "((type*) TEAVM_ALIGN((((TeaVM_Array*) (array)) + 1), sizeof(type)))",
                "((type*) ((char*) (array) + (size_t) TEAVM_ALIGN(sizeof(TeaVM_Array), sizeof(type))))");
    }

    /**
     * An index that needs no check cannot have wrapped around, but the C compiler must assume that it may. In 64 bits its
     * constant becomes part of the address, which saves two of three instructions in reading a table.
     */
    private void foldOffsets() {
        files.replaceAll((name, text) -> UNCHECKED_OFFSET.matcher(text).replaceAll("$1(int64_t) $2"));
    }

    private void replace(String file, String anchor, String replacement) {
        String text = files.getOrDefault(file, "");
        int at = text.indexOf(anchor);
        if (at < 0 || text.indexOf(anchor, at + 1) >= 0) {
            throw new BuildFailedException("TeaVM's runtime is not the one that this exporter was written for: " + file
                    + " should hold this exactly once: " + anchor);
        }
        files.put(file, text.replace(anchor, replacement));
    }
}

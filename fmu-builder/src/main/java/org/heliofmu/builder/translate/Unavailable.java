package org.heliofmu.builder.translate;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.heliofmu.builder.ModelCode;
import org.jspecify.annotations.Nullable;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.model.BasicBlockReader;
import org.teavm.model.CallLocation;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.TextLocation;
import org.teavm.model.VariableReader;
import org.teavm.model.instructions.AbstractInstructionReader;
import org.teavm.model.instructions.InvocationType;

/** Refuses the calls in users' code that TeaVM would translate, but that would not link or not work inside an FMU. */
final class Unavailable extends AbstractDependencyListener {
    /** How each of these problems begins. */
    static final String PREFIX = "an FMU has no ";

    private static final List<Map.Entry<String, Pattern>> CALLS = List.of(
            calls("files", "java\\.nio\\.file\\..*|java\\.io\\.(File|RandomAccessFile)\\w*\\..*|.*\\.getResource\\w*"),
            calls("network", "java\\.net\\.(URL|\\w*Socket|http\\.\\w+)\\..*"),
            calls(
                    "threads",
                    "java\\.lang\\.Thread\\..*|java\\.lang\\.Object\\.(wait|notify|notifyAll)|java\\.util\\.Timer\\..*"
                            + "|java\\.util\\.concurrent\\.(Executor|ForkJoin|CompletableFuture).*"),
            calls(
                    "reflection",
                    "java\\.lang\\.reflect\\.(Method|Field|Constructor|Proxy)\\..*|java\\.lang\\.ClassLoader\\..*"
                            + "|java\\.lang\\.Class\\.(forName|newInstance|get(Declared)?(Method|Field|Constructor)s?)"),
            calls(
                    "clock or calendar",
                    "java\\.lang\\.System\\.(nanoTime|currentTimeMillis)|java\\.time\\.\\w+\\.now"
                            + "|java\\.util\\.(Date|Calendar|GregorianCalendar|TimeZone)\\..*"),
            calls("process of its own", "java\\.lang\\.(Process\\w*\\..*|System\\.(exit|getenv|load\\w*))"));

    private static Map.Entry<String, Pattern> calls(String lacking, String methods) {
        return Map.entry(lacking, Pattern.compile(methods));
    }

    @Override
    public void completing(DependencyAgent agent) {
        for (MethodReference reference : agent.getReachableMethods()) {
            if (ModelCode.isUsers(reference.getClassName())
                    && agent.getMethod(reference).isUsed()) {
                MethodReader method = agent.getClassSource().resolve(reference);
                if (method != null && method.getProgram() != null) {
                    for (BasicBlockReader block : method.getProgram().getBasicBlocks()) {
                        block.readAllInstructions(new CallFinder(agent, reference));
                    }
                } else if (method != null && method.hasModifier(ElementModifier.NATIVE)) {
                    agent.getDiagnostics().error(new CallLocation(reference), PREFIX + "native methods");
                }
            }
        }
    }

    private static final class CallFinder extends AbstractInstructionReader {
        private final DependencyAgent agent;
        private final MethodReference caller;
        private @Nullable TextLocation line;

        CallFinder(DependencyAgent agent, MethodReference caller) {
            this.agent = agent;
            this.caller = caller;
        }

        @Override
        public void location(TextLocation location) {
            line = location;
        }

        @Override
        public void invoke(
                VariableReader receiver,
                VariableReader instance,
                MethodReference method,
                List<? extends VariableReader> arguments,
                InvocationType type) {
            String name = method.getClassName() + "." + method.getName();
            String shown = method.getName().equals("<init>") ? "new " + method.getClassName() : name;
            CALLS.stream()
                    .filter(calls -> name.startsWith("java.")
                            && calls.getValue().matcher(name).matches())
                    .findFirst()
                    .ifPresent(calls -> agent.getDiagnostics()
                            .error(new CallLocation(caller, line), PREFIX + calls.getKey() + " (" + shown + ")"));
        }
    }
}

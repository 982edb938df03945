package org.heliofmu.builder.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import org.heliofmu.fmi.slave.ExportedModel;
import org.heliofmu.fmi.slave.NativeCall;
import org.heliofmu.fmi.slave.Presentation;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;
import org.heliofmu.simulation.Dependencies;
import org.heliofmu.simulation.Simulation;

/** Where translation starts, and what a library runs before its first call. Runs only as translated code. */
final class LibraryMain {
    private static final List<ExportedModel> MODELS = new ArrayList<>();

    private LibraryMain() {}

    public static void main(String[] arguments) {
        listModels();
        NativeCall.serve(MODELS.toArray(new ExportedModel[0]));
    }

    /** {@link ModelListWriter} makes this call {@link #add} for each model. */
    private static native void listModels();

    /** {@link ModelListWriter} makes this call the constructor of the model with that number. */
    private static native Model construct(int number, Settings settings);

    /** The last two are those of a {@link Presentation}: 1 for true, and names with spaces between them. */
    static void add(
            String guid, Settings settings, int dependencyTable, int forOpenModelica, String inputsWithoutPort) {
        int number = MODELS.size();
        List<String> names = new ArrayList<>();
        for (StringTokenizer words = new StringTokenizer(inputsWithoutPort); words.hasMoreTokens(); ) {
            names.add(words.nextToken());
        }
        Supplier<Simulation> simulations = () -> {
            double[] table = Embedded.table(dependencyTable);
            int[] code = new int[table.length];
            for (int i = 0; i < code.length; i++) {
                code[i] = (int) table[i];
            }
            return new Simulation(new Assembly(construct(number, settings), settings), Dependencies.decode(code));
        };
        MODELS.add(new ExportedModel(guid, simulations, new Presentation(forOpenModelica != 0, names)));
    }
}

package org.heliofmu.harness.validate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.jspecify.annotations.Nullable;

/** The cases on one model or one kind of component. */
public final class Group {
    /** The group that takes some minutes, and so runs only if it is named. */
    public static final String YEARS = "storage-plant-years";

    /** One line for each group, in the order of the page. */
    // spotless:off
    static final List<Subject> SUBJECTS = List.of(
            new Subject("Properties and correlations", List.of(
                    new Group("water", "Water and steam", WaterCases::list),
                    new Group("correlations", "Heat transfer and friction", CorrelationCases::list),
                    new Group("zone-means", "Means over a two-phase zone", ZoneMeanCases::list))),
            new Subject("Numerical methods", List.of(
                    new Group("inverse-start", "The inverse start", InverseStartCases::list),
                    new Group("distortion", "Model distortion", DistortionCases::list),
                    new Group("finite-volumes", "The test evaporator by finite volumes", FiniteVolumeCases::list),
                    new Group("moving-boundaries", "Moving boundaries", MovingBoundaryCases::list))),
            new Subject("Components", List.of(
                    new Group("vessels", "Vessels and junctions", VesselCases::list),
                    new Group("exchangers", "Heat exchangers", ExchangerCases::list),
                    new Group("tube-banks", "Tubes in a shell", TubeBankCases::list),
                    new Group("flow-elements", "Losses, valves and pumps", FlowCases::list),
                    new Group("moving-parts", "Valves and pumps with inertia", MovingPartCases::list),
                    new Group("turbines", "Turbines", TurbineCases::list),
                    new Group("condensers", "Condensers", CondenserCases::list))),
            new Subject("Boilers", List.of(
                    new Group("drum-boiler", "The drum boiler", DrumCases::list),
                    new Group("pressurizer", "The pressurizer", PressurizerCases::list),
                    new Group("boiling-pipe", "The boiling pipe", BoilingPipeCases::list),
                    new Group("boiling-water", "The boiling pipe with water", BoilingWaterCases::list))),
            new Subject("Fired plants", List.of(
                    new Group("combustion", "Boiler, chamber, furnace and engine", CombustionCases::list),
                    new Group("gas-machines", "Compressor, combustion turbine and ducts", GasMachineCases::list),
                    new Group("combined-cycle", "The combined cycle of Phu My", CombinedCycleCases::list),
                    new Group("coal-plant", "The supercritical coal plant", CoalPlantCases::list))),
            new Subject("Solar collectors", List.of(
                    new Group("collector-tests", "Collectors with oil, as measured", CollectorTestCases::list),
                    new Group("solar-fields", "Published solar fields", SolarFieldCases::list),
                    new Group("diss-loop", "The DISS loop", DissLoopCases::list))),
            new Subject("Plants and the grid", List.of(
                    new Group("rankine-plant", "The 2.2 MW plant with oil", RankinePlantCases::list),
                    new Group("one-megawatt", "The 1 MWe plant", OneMegawattCases::list),
                    new Group("direct-steam-plant", "The direct-steam plant", DirectSteamCases::list),
                    new Group("storage-plant", "The commercial plant with storage", StoragePlantCases::list),
                    new Group(YEARS, "Its years against the System Advisor Model", StoragePlantCases::years),
                    new Group("grid-area", "The grid area", GridAreaCases::list))));
    // spotless:on

    private static final List<Group> ALL =
            SUBJECTS.stream().flatMap(subject -> subject.groups.stream()).toList();

    private final String name;
    private final String title;
    private final Consumer<Cases> listing;

    /** The groups that the page lists together. */
    record Subject(String title, List<Group> groups) {}

    Group(String name, String title, Consumer<Cases> listing) {
        this.name = name;
        this.title = title;
        this.listing = listing;
    }

    public static List<String> names() {
        return ALL.stream().map(Group::name).toList();
    }

    /** The groups of these names, or all if there is no name. */
    public static List<Group> select(List<String> wanted) {
        for (String name : wanted) {
            if (!names().contains(name)) {
                throw new BadInputException("there is no group " + Names.quote(name) + Names.hint(name, names()));
            }
        }
        return ALL.stream()
                .filter(group -> wanted.isEmpty() || wanted.contains(group.name))
                .toList();
    }

    /** Those that run if none is named. */
    public static List<String> usualNames() {
        return names().stream().filter(name -> !name.equals(YEARS)).toList();
    }

    /** The folder given, or else the one that HELIOFMU_DATA names, or else none. */
    public static @Nullable Path dataFolder(@Nullable Path given) {
        String named = System.getenv("HELIOFMU_DATA");
        Path folder = given == null && named != null && !named.isEmpty() ? Path.of(named) : given;
        if (folder != null && !Files.isDirectory(folder)) {
            throw new BadInputException(
                    (given == null ? "HELIOFMU_DATA" : "--data") + " names " + folder + ", which is not a folder");
        }
        return folder;
    }

    public String name() {
        return name;
    }

    String title() {
        return title;
    }

    /** Runs every case on the JVM. */
    public List<Result> run(@Nullable Path dataFolder) {
        var cases = new Cases(dataFolder);
        listing.accept(cases);
        return cases.run();
    }
}

package org.heliofmu.plants;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;

/** The models that come with heliofmu. */
public final class Catalogue {
    private static final List<Entry> ENTRIES = List.of(
            new Entry(DissLoop.class, DissLoop::new),
            new Entry(DissLoopMovingBoundary.class, DissLoopMovingBoundary::new),
            new Entry(DirectSteamPlant.class, DirectSteamPlant::new),
            new Entry(SteamTurbine.class, SteamTurbine::new),
            new Entry(SurfaceCondenser.class, SurfaceCondenser::new),
            new Entry(FiniteVolumeEvaporator.class, FiniteVolumeEvaporator::new),
            new Entry(MovingBoundaryEvaporator.class, MovingBoundaryEvaporator::new),
            new Entry(MovingBoundaryCondenser.class, MovingBoundaryCondenser::new),
            new Entry(Ls2Module.class, Ls2Module::new),
            new Entry(EuroTroughLoop.class, EuroTroughLoop::new),
            new Entry(TroughField.class, TroughField::new),
            new Entry(FresnelField.class, FresnelField::new),
            new Entry(OneMegawattPlant.class, OneMegawattPlant::new),
            new Entry(GridArea.class, settings -> new GridArea()),
            new Entry(RankinePlant.class, RankinePlant::new),
            new Entry(PowerBlock.class, PowerBlock::new),
            new Entry(DrumBoiler.class, DrumBoiler::new),
            new Entry(BoilingPipe.class, BoilingPipe::new),
            new Entry(StoragePlant.class, StoragePlant::new),
            new Entry(TwoTankStorage.class, TwoTankStorage::new),
            new Entry(GasTurbine.class, GasTurbine::new),
            new Entry(CombinedCyclePlant.class, CombinedCyclePlant::new),
            new Entry(CoalPlant.class, CoalPlant::new),
            new Entry(Pressurizer.class, Pressurizer::new));

    private Catalogue() {}

    /** Every model, in the order in which they are listed to users. */
    public static List<Entry> entries() {
        return ENTRIES;
    }

    /** The model of this name. */
    public static Optional<Entry> find(String name) {
        return ENTRIES.stream().filter(entry -> entry.name().equals(name)).findFirst();
    }

    /** A model's class and its constructor. */
    public record Entry(Class<? extends Model> type, Function<Settings, Model> constructor) {
        /** The name of the model and of its FMU. */
        public String name() {
            return type.getSimpleName();
        }

        /** A fresh instance under these settings. */
        public Assembly assemble(Settings settings) {
            return new Assembly(constructor.apply(settings), settings);
        }
    }
}

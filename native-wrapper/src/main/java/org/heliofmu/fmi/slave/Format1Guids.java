package org.heliofmu.fmi.slave;

import org.jspecify.annotations.Nullable;

/**
 * The GUIDs that the catalogue's models had, exported without settings, when states were saved in format 1. A GUID is
 * all that such a state tells of its origin. This list never changes.
 *
 * <p>A state loads if its GUID is the FMU's own. The GUID of a released model without settings is accepted by that
 * model in its default structure, and refused elsewhere.
 */
final class Format1Guids {
    private Format1Guids() {}

    /** Null for any other GUID. */
    static @Nullable String modelOf(String guid) {
        return switch (guid) {
            case "{458d4354-0d2e-3964-a206-d25848e33ab8}" -> "BoilingPipe";
            case "{0e296529-ea3d-3c2e-9a11-dd1576036070}" -> "DirectSteamPlant";
            case "{4709ece4-3953-33e2-8c26-459ae00bfacb}" -> "DissLoop";
            case "{10595b33-2e70-3442-8c80-96586c43a843}" -> "DissLoopMovingBoundary";
            case "{90722926-3cc9-3d28-8634-04c7cc8ada39}" -> "DrumBoiler";
            case "{aa132445-3d8d-3d06-a140-e7b1d4c8fb5f}" -> "EuroTroughLoop";
            case "{6be312f3-984d-3430-90a1-3f4cda6a10a2}" -> "FiniteVolumeEvaporator";
            case "{33574179-15db-3a23-acb8-2ac649c3c90c}" -> "FresnelField";
            case "{18317db8-8f74-3301-b142-324d4cb263e1}" -> "GridArea";
            case "{b8122282-07ff-30cd-a40d-1a9af6a9756d}" -> "Ls2Module";
            case "{5f813884-27bf-3d67-93b4-3495397385c5}" -> "MovingBoundaryCondenser";
            case "{aae3e554-7430-3b75-8f40-43fa48bab6be}" -> "MovingBoundaryEvaporator";
            case "{68376334-438f-3597-beb6-d515798717cb}" -> "OneMegawattPlant";
            case "{8ba802da-8111-3734-af89-98a97d859250}" -> "PowerBlock";
            case "{c1822bcf-23d1-337e-812d-43deaa60a1e6}" -> "RankinePlant";
            case "{1da53794-8f0a-3b25-85da-4c895108630f}" -> "SteamTurbine";
            case "{8a25efeb-6c7d-3c3c-b007-369ee9c8aeda}" -> "SurfaceCondenser";
            case "{53d33931-f2ba-3168-87ee-a072418eecbd}" -> "TroughField";
            default -> null;
        };
    }
}

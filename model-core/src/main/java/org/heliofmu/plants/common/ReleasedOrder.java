package org.heliofmu.plants.common;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.heliofmu.Internal;

/**
 * The order in which the released plants declared their variables and parts. It fixes the positions of their ports, and
 * those in a saved state of format 1. Nothing may be moved or put in between.
 */
@Internal
public final class ReleasedOrder {
    private static final String EVERY_PLANT = """
            gridFrequency liveSteamPressure liveSteamTemperature powerSetpoint valveOpeningManual valveOpening
            electricalPower auxiliaryPower netPower absorbedPower heatLoss storedEnergy absorbedEnergy
            auxiliaryEnergy electricalEnergy lostEnergy
            """;

    public static final List<String> RANKINE_PLANT = words("""
            ambientTemperature focus fieldOutletTemperature dni incidenceAngle fieldFlow fieldInletTemperature
            hottestTemperature oilFlowManual oilFlow protectiveFocusManual protectiveFocus windSpeed
            feedPumpSpeedManual feedPumpSpeed sprayOpeningManual sprayOpening circulationPumpSpeed coolantTemperature
            bypassOpeningManual bypassOpening preheaterOpening condensatePumpSpeedManual condensatePumpSpeed
            generator generatorMode governor fieldControl defocus field standbyPressure drumLevel hotWellLevel
            deaeratorLevel condenserPressure steamFlow coolantFlow bypassPressure deaerator sprayTemperature drum
            header steamLine economiser evaporator superheater[1] superheater[2] drumControl spray feedPump
            circulationPump sprayPump crossover condenser highPressure lowPressure bypass safetyValve drain preheater
            hotWellControl condensatePump peggingValve hotWellSpill drumWatch hotWellWatch deaeratorWatch oilPump
            """);

    public static final List<String> POWER_BLOCK = words("""
            inletFlow inletTemperature outletTemperature usefulPower feedPumpSpeedManual feedPumpSpeed
            sprayOpeningManual sprayOpening circulationPumpSpeed coolantTemperature bypassOpeningManual bypassOpening
            preheaterOpening condensatePumpSpeedManual condensatePumpSpeed generator generatorMode governor
            standbyPressure drumLevel hotWellLevel deaeratorLevel condenserPressure steamFlow coolantFlow
            bypassPressure deaerator sprayTemperature drum header steamLine economiser evaporator superheater[1]
            superheater[2] drumControl spray feedPump circulationPump sprayPump crossover condenser highPressure
            lowPressure bypass safetyValve drain preheater hotWellControl condensatePump peggingValve hotWellSpill
            drumWatch hotWellWatch deaeratorWatch
            """);

    public static final List<String> ONE_MEGAWATT_PLANT = words("""
            ambientTemperature focus fieldOutletTemperature dni incidenceAngle coolantTemperature coolantFlow
            oilPumpPower steadyStart standbyTemperature steamFlow fieldFlow returnTemperature hottestTemperature
            drumLevel hotWellLevel condenserPressure storedMass oilFlowManual oilFlow boilerShareManual boilerShare
            feedPumpSpeedManual feedPumpSpeed sprayOpeningManual sprayOpening protectiveFocusManual protectiveFocus
            bypassOpeningManual bypassOpening generator generatorMode governor levelSetpoint steamTemperatureLimit
            steamPressureLimit fieldControl oilValve feedDemand levelControl sprayControl defocus bypassControl field
            boiler header turbine bypass safetyValve condenser heater feedPump spray
            """);

    public static final List<String> DIRECT_STEAM_PLANT = words("""
            ambientTemperature focus fieldOutletTemperature dni incidenceAngle inFocus fieldFlow injectionFlow
            feedTankLevel hotWellLevel storedMass feedFlowManual feedFlow sprayFlowManual sprayFlow
            protectiveFocusManual protectiveFocus condensatePumpSpeedManual condensatePumpSpeed drainOpeningManual
            drainOpening bypassOpeningManual bypassOpening heaterLoadManual heaterLoad generator generatorMode
            governor separator feedTank condenser field control hotWellControl hotWellWatch feedTankWatch
            drainControl bypassControl heaterControl turbine bleedValve glandSteam bypass safetyValve tankRelief
            drain condensatePump heater feedPump sprayPump
            """);

    private ReleasedOrder() {}

    private static List<String> words(String own) {
        List<String> words = new ArrayList<>();
        StringTokenizer text = new StringTokenizer(EVERY_PLANT + own);
        while (text.hasMoreTokens()) {
            words.add(text.nextToken());
        }
        return List.copyOf(words);
    }
}

package org.heliofmu.plants.commercial;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;

import org.heliofmu.Internal;
import org.heliofmu.components.block.ReheatBlock;
import org.heliofmu.components.control.FieldControl;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.generator.OperatingLimits;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.components.storage.SaltStorage;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.SolarPlant;

/**
 * The default plant of the physical trough model in NREL's System Advisor Model, with that program's names for its inputs.
 * What is marked as ours has no counterpart there.
 */
@Internal
public final class CommercialData {
    public static final Liquid OIL = Liquid.THERMINOL_VP1;

    // The block: P_ref, eta_ref, cycle_cutoff_frac, and startup_time for a hot or a warm start. The other limits are
    // ours.
    public static final Rating GENERATOR = ReheatBlock.rating(111e6);
    public static final double EFFICIENCY = 0.356;
    public static final OperatingLimits LIMITS = OperatingLimits.NONE
            .rampRate(0.1 / 60)
            .minimumLoad(0.2)
            .largestLoad(1.12)
            .underFrequency(0.05)
            .overFrequency(0.03)
            .hotStartTime(1800)
            .warmStartTime(1800)
            .coldStartTime(5400);
    /** Ours, m3: the pipes to block and store, and the expansion vessel. */
    public static final double SUPPLY_VOLUME = 30;

    public static final double EXPANSION_VOLUME = 100;

    // The sizes: solar_mult, I_bn_des and tshours.
    public static final double SOLAR_MULTIPLE = 2;
    public static final SolarPlant.Sun SUN = new SolarPlant.Sun().dni(950);
    public static final double WIND_SPEED = 2;
    public static final double STORAGE_TIME = 6 * 3600;

    // The field
    static final SolarField.Design FIELD = new SolarField.Design(TroughType.SKY_TROUGH, OIL)
            .loops(184)
            .collectorsPerLoop(8)
            .collectorLength(115)
            .defocusTemperature(OIL.ratedMaximum() - 1);
    /** One for each collector. */
    public static final int CELLS = 8;
    /** Row_Distance and W_aperture, m. */
    static final double ROW_SPACING = 15;

    static final double GROSS_WIDTH = 6;
    /** theta_dep and theta_stow, from the vertical, and wind_stow_speed. */
    static final double STOW_ANGLE = Math.PI * 80 / 180;

    static final double STOW_WIND_SPEED = 25;
    /** HCE_FieldFrac, and Design_loss weighted by it, W/m. */
    static final double LOST_VACUUM = 0.01;

    static final double BROKEN_GLASS = 0.005;
    static final double DESIGN_LOSS = 0.985 * 190 + LOST_VACUUM * 1270 + BROKEN_GLASS * 1500;
    /** mc_bal_sca, less the absorber's steel, which that program counts within it. J/(m K). */
    static final double FITTINGS = 4.5 * 3600 - 2107;
    /** mc_bal_hot and mc_bal_cold, J/K for each W of the field. */
    static final double HEADER_METAL = 0.2 * 3.6;
    /** The mean of V_hdr_*_min and V_hdr_*_max, m/s, and Pipe_hl_coef, W/(m2 K). */
    static final double HEADER_SPEED = 2.5;

    static final double HEADER_LOSS = 0.45;
    /** L_xpan_hdr of 20 m for N_hdr_per_xpan of 2 pairs of rows, as a factor on a header's length. */
    static final double EXPANSION_LOOPS = 1 + 20 / (2 * 2 * ROW_SPACING);
    /** From each header to the block: L_power_block_piping, L_rnr_pb and one L_xpan_rnr, m. */
    static final double RUNNER = 50 + 25 + 20;
    /** Within and at the ends of a loop: L_cpnt, the crossover, and 10 m to each header; and the bore, D_cpnt. m. */
    static final double LOOP_PIPING = 34 + ROW_SPACING + 20;

    static final double LOOP_BORE = 0.085;
    /** T_fp, K. */
    static final double FREEZE_LIMIT = 423.15;
    /** m_dot_htfmin and m_dot_htfmax, kg/s. */
    static final double LEAST_LOOP_FLOW = 1;

    static final double LARGEST_LOOP_FLOW = 12;
    /** At the largest flow, Pa: 10 bar in the absorbers, 3 in the fittings of K_cpnt, and our estimate of 4 in the headers. */
    static final double PRESSURE_DROP = 17e5;
    /** eta_pump. */
    static final double PUMP_EFFICIENCY = 0.85;
    /** T_loop_out. The tuning is ours. */
    static final FieldControl.Design FIELD_CONTROL = new FieldControl.Design()
            .setpoint(SaltStorage.HOT_OIL)
            .largestFlow(184 * LARGEST_LOOP_FLOW)
            .tuning(new Tuning().gain(-0.003).integralTime(2500).lowest(LEAST_LOOP_FLOW / LARGEST_LOOP_FLOW));

    /** SCA_drives_elec, W, and pb_fixed_par. */
    static final double DRIVE_POWER = 125;

    static final double FIXED_LOAD = 0.0055;

    static final LoopData OIL_LOOP = new LoopData("oilFlow", "Flow of oil through the field")
            .unit(KILOGRAM_PER_SECOND)
            .start(2000)
            .highest(5000);
    static final LoopData FOCUS_LOOP = new LoopData(
                    "protectiveFocus", "Share of the mirrors that the largest flow and a full store leave in focus")
            .start(1);

    private CommercialData() {}
}

//! Each chip's limits, from its datasheet's A.C. characteristics. None depends on the supply.

use vfd_common::Supply;
use vfd_common::internal::Protocol;

pub(crate) struct Timing {
    pub(crate) protocol: Protocol,
    /// The default wait for a chip that has just been powered.
    pub(crate) power_up_ms: u16,
    pub(crate) reset_pulse_us: u32,
    /// From the end of a reset to the first command.
    pub(crate) after_reset_us: u32,
    /// How long the chip takes to start, after standby or when its power has come back.
    pub(crate) start_us: u32,
}

pub(crate) const HT16523: Timing = Timing {
    protocol: Protocol {
        lsb_first: true,
        half_period: 250, // TL-SCK, TH-SCK, TSETUP, THOLD
        setup: 250,       // TSTART
        gap: 8_000,       // TDEC
        hold: 16_000,     // TSTOP
        rest: 250,        // TCSH
    },
    power_up_ms: 1,    // TRSON with the datasheet's RC network
    reset_pulse_us: 1, // TRW
    after_reset_us: 3, // TRSOFF
    start_us: 1_000,   // TOS
};

pub(crate) const MSM9202: Timing = Timing {
    protocol: Protocol {
        lsb_first: true,
        half_period: 250, // tCW, tDS, tDH
        setup: 250,       // tCSS
        gap: 8_000,       // tDOFF
        hold: 16_000,     // tCSH
        rest: 250,        // tCSW
    },
    // With the datasheet's RC network, tRSON is 200 µs to half the supply. A high level takes longer.
    power_up_ms: 1,
    reset_pulse_us: 1, // tWRES
    after_reset_us: 1, // tRSOFF
    start_us: 1_000,
};

pub(crate) const PT6302: Timing = Timing {
    protocol: Protocol {
        half_period: 500, // fc
        setup: 300,       // tCSS
        rest: 300,        // tCSW
        ..MSM9202.protocol
    },
    // The datasheet's 2.2 kΩ and 1 µF take 3.5 ms to bring RSTB to a high level.
    power_up_ms: 5,
    reset_pulse_us: 200, // tRSON, since this may be the first reset after power-on
    start_us: 5_000,
    ..MSM9202
};

pub(crate) const FUTABA_CIG: Timing = Timing {
    protocol: Protocol {
        lsb_first: true,
        half_period: 1_000, // fclk
        setup: 1_000,       // tCS-CP
        gap: 2_000,         // tDOFF
        hold: 1_000,        // tCP-CS
        rest: 1_000,        // tCSW
    },
    // The datasheets leave the RC network to the board. This allows for 10 kΩ and 2.2 µF.
    power_up_ms: 50,
    reset_pulse_us: 15,    // tRST of the 16-SD-13GINK, which is the longer
    after_reset_us: 2_000, // tReady
    start_us: 2_000,       // No time is given for the end of standby, so this is tReady too.
};

/// The HT16523's highest SPI clock rate: 2 MHz at either supply.
///
/// **That is four times too fast for a Futaba tube.** For any part, ask [`Config::max_clock_hz`](crate::Config::max_clock_hz).
pub const fn max_clock_hz(_supply: Supply) -> u32 {
    HT16523.protocol.max_clock_hz()
}

//! SPI devices that cannot wait, and clocks that come out faster than asked.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_bus::spi::ExclusiveDevice;
use ht16511::panels::KENWOOD_DVF3070;
use ht16528::Size;
use vfd_common::{CharacterDisplay, Spi, Supply, divided_clock_hz};
use vfd_sim::{Chip, Delay, Gpio, Ht16511Chip, Ht16523Chip, Ht16528Chip, Interface, Pin, Sim};

/// A select pin that takes 300 ns to return after going low.
struct SlowSelect(Gpio, Delay);

impl ErrorType for SlowSelect {
    type Error = vfd_sim::Error;
}

impl OutputPin for SlowSelect {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.0.set_low()?;
        self.1.delay_ns(300);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.0.set_high()
    }
}

/// A link whose device panics on `Operation::DelayNs`.
macro_rules! without_delays {
    ($sim:ident, $select:expr, $hz:expr) => {
        Spi::new(
            ExclusiveDevice::new_no_delay(
                $sim.spi_bus($hz),
                SlowSelect($sim.output($select), $sim.delay()),
            )
            .unwrap(),
        )
        .without_delays()
    };
}

/// Whether text shows with no limit broken.
fn works<C: Chip>(sim: &Sim<C>, mut vfd: impl CharacterDisplay) -> bool {
    assert!(vfd.init().is_ok() && vfd.write_text("HELLO").is_ok());
    sim.violations().is_empty() && sim.glass().lines()[0].trim_end() == "HELLO"
}

/// `works_at` has to hold at the rate that the docs of `without_delays` give, and not at twice that.
#[track_caller]
fn assert_limit(hz: u32, works_at: impl Fn(u32) -> bool) {
    assert!(works_at(hz) && !works_at(2 * hz), "{hz} Hz");
}

#[test]
fn a_slow_clock_covers_the_ht16528s_waits() {
    for (supply, reads, limit) in [
        (Supply::V5, false, 1_000_000),
        (Supply::V5, true, 500_000),
        (Supply::V3_3, false, 500_000),
        (Supply::V3_3, true, 500_000),
    ] {
        assert_limit(limit, |hz| {
            let sim = Sim::new(Ht16528Chip::new(Interface::Serial, 20, 2)).with_supply(supply);
            let spi = without_delays!(sim, Pin::St, hz).with_reads();
            let config = ht16528::Config::new(Size::Chars20x2).supply(supply);
            let mut vfd = ht16528::Ht16528::new(spi, sim.delay(), config);
            works(&sim, &mut vfd)
                && (!reads || vfd.read_address() == Ok(5) && sim.violations().is_empty())
        });
    }
}

#[test]
fn a_slow_clock_covers_the_ht16511s_waits() {
    for (supply, limit) in [(Supply::V5, 500_000), (Supply::V3_3, 250_000)] {
        assert_limit(limit, |hz| {
            let sim = Sim::new(Ht16511Chip::new(&KENWOOD_DVF3070)).with_supply(supply);
            let spi = without_delays!(sim, Pin::Cs, hz).with_reads();
            let config = ht16511::Config::new(&KENWOOD_DVF3070).supply(supply);
            let mut vfd = ht16511::Ht16511::new(spi, sim.delay(), config);
            works(&sim, &mut vfd) && vfd.read_keys().is_ok() && sim.violations().is_empty()
        });
    }
}

#[test]
fn a_slow_clock_covers_the_ht16523s_waits() {
    assert_limit(31_000, |hz| {
        let sim = Sim::new(Ht16523Chip::new(16));
        let spi = without_delays!(sim, Pin::Cs, hz);
        works(
            &sim,
            ht16523::Ht16523::new(spi, sim.delay(), ht16523::Config::new(16)),
        )
    });
}

#[test]
fn a_slow_clock_covers_the_waits_of_the_ht16523s_relatives() {
    use ht16523::modules::{FUTABA_8MD06INKM, MSM9202_01, PT6302_001};

    fn check<C: ht16523::chip::Chip>(limit: u32, chip: Ht16523Chip, config: ht16523::Config<C>) {
        assert_limit(limit, |hz| {
            let sim = Sim::new(chip.clone());
            let spi = without_delays!(sim, Pin::Cs, hz);
            works(&sim, ht16523::Ht16523::new(spi, sim.delay(), config))
        });
    }
    check(250_000, Ht16523Chip::futaba_8md06inkm(), FUTABA_8MD06INKM);
    check(31_000, Ht16523Chip::pt6302(16), PT6302_001);
    check(31_000, Ht16523Chip::msm9202(16), MSM9202_01);
}

#[test]
fn a_slow_clock_covers_a_noritake_modules_waits() {
    assert_limit(1_000_000, |hz| {
        let sim = Sim::new(Ht16528Chip::noritake_cuu(Interface::Serial, 20, 4));
        let spi = without_delays!(sim, Pin::St, hz);
        let config = ht16528::modules::NORITAKE_CU20045_UW5J;
        works(&sim, ht16528::Ht16528::new(spi, sim.delay(), config))
    });
}

/// The rate that stm32f4xx-hal 0.23 and embassy-stm32 give: they round to the nearest divider.
fn stm32_rate(bus_hz: u32, asked_hz: u32) -> u32 {
    let ratio = bus_hz / asked_hz;
    let mut dividers = (1..8).map(|power| 1 << power);
    bus_hz
        / dividers
            .find(|divider| ratio < divider * 3 / 2)
            .unwrap_or(256)
}

#[test]
fn an_stm32_stays_within_the_limit_when_asked_for_the_divided_clock() {
    let works_at = |hz| {
        let sim = Sim::new(Ht16528Chip::new(Interface::Serial, 20, 2));
        let config = ht16528::Config::new(Size::Chars20x2);
        let spi = Spi::new(sim.spi_device(hz));
        works(&sim, ht16528::Ht16528::new(spi, sim.delay(), config))
    };
    let max_hz = ht16528::max_clock_hz(Supply::V3_3);
    assert!(!works_at(stm32_rate(84_000_000, max_hz)));
    assert!(works_at(stm32_rate(
        84_000_000,
        divided_clock_hz(84_000_000, max_hz)
    )));

    for bus_hz in (4_000_000..=128_000_000).step_by(250_001) {
        for max_hz in [500_000, 1_000_000, 2_000_000] {
            let hz = stm32_rate(bus_hz, divided_clock_hz(bus_hz, max_hz));
            assert!((max_hz / 2..=max_hz).contains(&hz), "{hz} Hz from {bus_hz}");
        }
    }
}

//! SPI devices that cannot wait, and clocks that come out faster than asked.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_bus::spi::ExclusiveDevice;
use ht16511::panels::KENWOOD_DVF3070;
use ht16523::modules::FUTABA_8MD06INKM;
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
    use ht16523::modules::{MSM9202_01, PT6302_001};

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

/// Whether a Futaba tube works at `hz`.
fn futaba_works_at(hz: u32) -> bool {
    let sim = Sim::new(Ht16523Chip::futaba_8md06inkm());
    let spi = Spi::new(sim.spi_device(hz));
    works(
        &sim,
        ht16523::FutabaCig::new(spi, sim.delay(), FUTABA_8MD06INKM),
    )
}

#[test]
fn a_config_gives_the_clock_limit_of_its_own_part() {
    assert_limit(FUTABA_8MD06INKM.max_clock_hz(), futaba_works_at);
    assert!(!futaba_works_at(ht16523::max_clock_hz(Supply::V3_3)));

    let limits = [Supply::V3_3, Supply::V5].map(|supply| {
        let segments = ht16511::Config::new(&KENWOOD_DVF3070).supply(supply);
        let rows = ht16528::Config::new(Size::Chars20x2).supply(supply);
        (segments.max_clock_hz(), rows.max_clock_hz())
    });
    assert_eq!(limits, [(500_000, 1_000_000), (1_000_000, 2_000_000)]);
}

/// The ratios of clocks from which a HAL divides by 4, 8 and so on to 256, and not by half that.
type Steps = [u32; 7];
const STM32F4XX_HAL: Steps = [3, 6, 12, 24, 48, 96, 192];
const EMBASSY_STM32: Steps = [3, 6, 12, 24, 40, 96, 192];

fn stm32_rate(hal: Steps, kernel_hz: u32, asked_hz: u32) -> u32 {
    let passed = hal.iter().filter(|&&step| kernel_hz / asked_hz >= step);
    kernel_hz >> (1 + passed.count())
}

#[test]
fn an_stm32_stays_within_the_limit_when_asked_for_the_divided_clock() {
    for hal in [STM32F4XX_HAL, EMBASSY_STM32] {
        let divided = divided_clock_hz(84_000_000, 500_000);
        assert!(!futaba_works_at(stm32_rate(hal, 84_000_000, 500_000)));
        assert!(futaba_works_at(stm32_rate(hal, 84_000_000, divided)));

        for max_hz in [500_000, 1_000_000, 2_000_000] {
            for kernel_hz in (4_000_000..=256 * max_hz).step_by(250_001) {
                let hz = stm32_rate(hal, kernel_hz, divided_clock_hz(kernel_hz, max_hz));
                assert!(
                    (max_hz / 2..=max_hz).contains(&hz),
                    "{hz} Hz from {kernel_hz}"
                );
            }
        }
    }
}

#[test]
fn an_stm32_is_too_fast_from_more_than_256_times_the_limit() {
    let rate = |kernel_hz| {
        stm32_rate(
            EMBASSY_STM32,
            kernel_hz,
            divided_clock_hz(kernel_hz, 500_000),
        )
    };
    assert_eq!(rate(170_000_000), 664_062);
    assert!(!futaba_works_at(rate(170_000_000)));
    assert!(futaba_works_at(rate(128_000_000)));
}

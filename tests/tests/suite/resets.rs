//! The length of each chip's reset pulse.
//!
//! The simulated chips cannot judge all of these: some limits count from power-on, and the drivers'
//! wait after that hides a pulse that is too short.

use std::cell::Cell;
use std::convert::Infallible;
use std::time::Duration;

use embedded_hal::digital::{ErrorType, OutputPin};
use vfd_common::{Spi, WithReset};
use vfd_sim::{Chip, Ht16523Chip, Ht16528Chip, Interface, Sim, SpiDevice};

/// A pin that measures its last low pulse.
struct Stopwatch<'a> {
    now: &'a dyn Fn() -> Duration,
    fell_at: Option<Duration>,
    pulse: &'a Cell<Duration>,
}

impl ErrorType for Stopwatch<'_> {
    type Error = Infallible;
}

impl OutputPin for Stopwatch<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.fell_at.get_or_insert_with(self.now);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        if let Some(fell_at) = self.fell_at.take() {
            self.pulse.set((self.now)() - fell_at);
        }
        Ok(())
    }
}

type Link<'a> = WithReset<Spi<SpiDevice>, Stopwatch<'a>>;

#[track_caller]
fn assert_pulse(least_ns: u64, chip: impl Chip, init: impl FnOnce(Link<'_>, vfd_sim::Delay)) {
    let (sim, pulse) = (Sim::new(chip), Cell::default());
    let pin = Stopwatch {
        now: &|| sim.elapsed(),
        fell_at: None,
        pulse: &pulse,
    };
    init(
        WithReset::new(Spi::new(sim.spi_device(500_000)), pin),
        sim.delay(),
    );
    assert!(pulse.get() >= Duration::from_nanos(least_ns), "{pulse:?}");
}

#[test]
fn on_one_row() {
    use ht16523::{Config, Ht16523, chip, modules::*};
    #[track_caller]
    fn check(least_ns: u64, chip: Ht16523Chip, config: Config<impl chip::Chip>) {
        assert_pulse(least_ns, chip, |link, delay| {
            Ht16523::new(link, delay, config).init().unwrap()
        });
    }
    check(400, Ht16523Chip::new(16), Config::new(16)); // TRW
    check(200_000, Ht16523Chip::pt6302(16), PT6302_001); // tRSON
    check(250, Ht16523Chip::msm9202(16), MSM9202_01); // tWRES
    check(10_000, Ht16523Chip::futaba_8md06inkm(), FUTABA_8MD06INKM); // tRST
    check(15_000, Ht16523Chip::futaba_16sd13gink(), FUTABA_16SD13GINK); // tRST
}

#[test]
fn on_several_rows() {
    use ht16528::{Config, Ht16528, Size, modules};
    // tRST1
    assert_pulse(
        1_000_000,
        Ht16528Chip::new(Interface::Serial, 20, 2),
        |link, delay| {
            Ht16528::new(link, delay, Config::new(Size::Chars20x2))
                .init()
                .unwrap();
        },
    );
    assert_pulse(
        10_000,
        Ht16528Chip::noritake_cuu(Interface::Serial, 20, 2),
        |link, delay| {
            Ht16528::new(link, delay, modules::NORITAKE_CU20025_UW1J)
                .init()
                .unwrap();
        },
    );
}

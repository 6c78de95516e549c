//! Delays that count the ticks of a timer, or mistake their unit.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal_bus::spi::ExclusiveDevice;
use ht16511::panels::KENWOOD_DVF3070;
use ht16528::Size;
use vfd_common::{CharacterDisplay, Spi, SpinDelay, Supply};
use vfd_sim::{
    Chip, Delay, Gpio, Ht16511Chip, Ht16523Chip, Ht16528Chip, Interface, Pin, Sim, SpiBus,
};

/// stm32f4xx-hal 0.23's timer delay, which takes the argument of `delay_ns` as microseconds.
struct Stm32Timer(Delay);

impl DelayNs for Stm32Timer {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_us(ns);
    }

    fn delay_us(&mut self, us: u32) {
        self.0.delay_us(us);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.0.delay_ms(ms);
    }
}

/// embassy-time at 32,768 Hz. It rounds up to whole ticks, but counts from the start of this one.
struct Ticks<C: Chip>(Sim<C>);

impl<C: Chip> DelayNs for Ticks<C> {
    fn delay_ns(&mut self, ns: u32) {
        const HZ: u128 = 32_768;
        const SECOND: u128 = 1_000_000_000;
        let now = self.0.elapsed().as_nanos();
        let last_tick = now * HZ / SECOND + (u128::from(ns) * HZ).div_ceil(SECOND);
        let left = (last_tick * SECOND).div_ceil(HZ).saturating_sub(now);
        self.0.advance(Duration::from_nanos(left as u64));
    }
}

impl<C: Chip> embedded_hal_async::delay::DelayNs for Ticks<C> {
    async fn delay_ns(&mut self, ns: u32) {
        DelayNs::delay_ns(self, ns);
    }
}

fn time_to_greet<C: Chip>(sim: &Sim<C>, mut vfd: impl CharacterDisplay) -> Duration {
    assert!(vfd.init().is_ok() && vfd.write_text("HELLO").is_ok());
    sim.glass().assert_text("HELLO");
    sim.assert_no_violations();
    sim.elapsed()
}

#[test]
fn long_waits_take_their_own_time_on_the_stm32_timer() {
    // The longest wait after power-on is 260 ms, and each short wait becomes a thousand times itself.
    let limit = Duration::from_millis(320);

    let sim = Sim::new(Ht16511Chip::new(&KENWOOD_DVF3070));
    let (spi, delay) = (Spi::new(sim.spi_device(500_000)), Stm32Timer(sim.delay()));
    let vfd = ht16511::Ht16511::new(spi, delay, ht16511::Config::new(&KENWOOD_DVF3070));
    assert!(time_to_greet(&sim, vfd) < limit);

    let sim = Sim::new(Ht16523Chip::new(16));
    let (spi, delay) = (Spi::new(sim.spi_device(500_000)), Stm32Timer(sim.delay()));
    let vfd = ht16523::Ht16523::new(spi, delay, ht16523::Config::new(16));
    assert!(time_to_greet(&sim, vfd) < limit);

    let sim = Sim::new(Ht16528Chip::new(Interface::Serial, 20, 2));
    let (spi, delay) = (Spi::new(sim.spi_device(500_000)), Stm32Timer(sim.delay()));
    let vfd = ht16528::Ht16528::new(spi, delay, ht16528::Config::new(Size::Chars20x2));
    assert!(time_to_greet(&sim, vfd) < limit);
}

/// The shortest and the longest that `wait` takes, wherever in a tick it starts.
fn extremes(wait: impl Fn(Ticks<Ht16523Chip>)) -> (Duration, Duration) {
    let times = (0..31_000).step_by(250).map(|phase_ns| {
        let sim = Sim::new(Ht16523Chip::new(16));
        sim.advance(Duration::from_nanos(phase_ns));
        wait(Ticks(sim.clone()));
        sim.elapsed() - Duration::from_nanos(phase_ns)
    });
    (times.clone().min().unwrap(), times.max().unwrap())
}

#[test]
fn the_adapter_never_lets_a_timer_end_early() {
    use embedded_hal_async::delay::DelayNs as Async;
    let adapter = |ticks| SpinDelay::new(ticks, 125_000_000);
    for us in [21, 30, 53, 61, 1_000, 2_160] {
        let wanted = Duration::from_micros(us.into());
        assert!(extremes(|mut ticks| DelayNs::delay_us(&mut ticks, us)).0 < wanted);
        for (shortest, longest) in [
            extremes(|ticks| DelayNs::delay_ns(&mut adapter(ticks), us * 1_000)),
            extremes(|ticks| DelayNs::delay_us(&mut adapter(ticks), us)),
            extremes(|ticks| pollster::block_on(Async::delay_ns(&mut adapter(ticks), us * 1_000))),
            extremes(|ticks| pollster::block_on(Async::delay_us(&mut adapter(ticks), us))),
        ] {
            assert!(shortest >= wanted, "{us} µs took {shortest:?}");
            assert!(
                longest <= wanted + Duration::from_micros(62),
                "{us} µs took {longest:?}"
            );
        }
    }
    let (shortest, _) = extremes(|ticks| DelayNs::delay_ms(&mut adapter(ticks), 2));
    assert!(shortest >= Duration::from_millis(2));
}

/// The spinning itself is timed on an emulated RP2040, by `tests/firmware/run`.
#[test]
fn the_adapter_keeps_short_waits_from_the_timer() {
    let (_, longest) = extremes(|ticks| {
        let mut delay = SpinDelay::new(ticks, 1_000_000);
        delay.delay_ns(0);
        delay.delay_ns(16_000);
        delay.delay_us(20);
    });
    assert_eq!(longest, Duration::ZERO);
}

/// The limits that a chip sees broken when the waits inside a transaction go to the delay that
/// `inner` makes, and all others to a perfect one.
fn broken_limits<C: Chip, D: DelayNs, V: CharacterDisplay>(
    (sim, select, hz): (Sim<C>, Pin, u32),
    inner: impl Fn(Sim<C>) -> D,
    driver: impl Fn(Spi<ExclusiveDevice<SpiBus, Gpio, D>>, Delay) -> V,
) -> Vec<String> {
    let device = ExclusiveDevice::new(sim.spi_bus(hz), sim.output(select), inner(sim.clone()));
    let mut vfd = driver(Spi::new(device.unwrap()), sim.delay());
    assert!(vfd.init().is_ok());
    // The pause moves each frame to another place in a tick.
    for pause_us in 0..31 {
        sim.advance(Duration::from_micros(pause_us));
        assert!(vfd.set_cursor(0, 0).is_ok() && vfd.write_text("HELLO").is_ok());
    }
    let violations = sim.violations();
    violations
        .iter()
        .map(|found| found.symbol().into())
        .collect()
}

/// embassy-embedded-hal 0.6's shared devices wait with embassy-time, whatever the driver's delay.
#[test]
fn embassys_shared_device_needs_a_tick_of_margin_whatever_the_drivers_delay() {
    let broken = |hz, margin_ns| {
        let config = ht16523::Config::new(16).margin_ns(margin_ns);
        let bench = (Sim::new(Ht16523Chip::new(16)), Pin::Cs, hz);
        broken_limits(bench, Ticks, |spi, delay| {
            ht16523::Ht16523::new(spi, delay, config)
        })
    };
    assert!(broken(281_250, 0).contains(&"TSTOP".into()));
    for hz in [125_000, 281_250, 500_000, 1_000_000, 2_000_000] {
        assert_eq!(broken(hz, 31_000), [""; 0], "{hz} Hz");
    }
}

/// linux-embedded-hal 0.5's `SpidevDevice`, which rounds a wait down to whole µs, but not to none.
struct Spidev(Delay);

impl DelayNs for Spidev {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_us((ns / 1_000).max(ns.min(1)));
    }
}

#[test]
fn linux_needs_no_margin() {
    fn on_one_row<C: ht16523::chip::Chip>(chip: Ht16523Chip, config: ht16523::Config<C>) {
        let bench = (Sim::new(chip), Pin::Cs, config.max_clock_hz());
        let driver = |spi, delay| ht16523::Ht16523::new(spi, delay, config);
        assert_eq!(
            broken_limits(bench, |sim| Spidev(sim.delay()), driver),
            [""; 0]
        );
    }
    on_one_row(Ht16523Chip::new(16), ht16523::Config::new(16));
    on_one_row(
        Ht16523Chip::futaba_8md06inkm(),
        ht16523::modules::FUTABA_8MD06INKM,
    );
    on_one_row(Ht16523Chip::pt6302(16), ht16523::modules::PT6302_001);

    for supply in [Supply::V3_3, Supply::V5] {
        let config = ht16511::Config::new(&KENWOOD_DVF3070).supply(supply);
        let sim = Sim::new(Ht16511Chip::new(&KENWOOD_DVF3070)).with_supply(supply);
        let driver = |spi, delay| ht16511::Ht16511::new(spi, delay, config);
        let bench = (sim, Pin::Cs, config.max_clock_hz());
        assert_eq!(
            broken_limits(bench, |sim| Spidev(sim.delay()), driver),
            [""; 0]
        );

        let config = ht16528::Config::new(Size::Chars20x2).supply(supply);
        let sim = Sim::new(Ht16528Chip::new(Interface::Serial, 20, 2)).with_supply(supply);
        let driver = |spi, delay| ht16528::Ht16528::new(spi, delay, config);
        let bench = (sim, Pin::St, config.max_clock_hz());
        assert_eq!(
            broken_limits(bench, |sim| Spidev(sim.delay()), driver),
            [""; 0]
        );
    }
}

//! The margin, and how often an async driver awaits.

use embedded_hal::delay::DelayNs;
use ht16528::{BitBang, Config, Ht16528, SerialPins, Size};
use vfd_sim::{Delay, Ht16528Chip, Interface, Pin, Sim};
use vfd_tests::{Call, rigs};

/// Counts whole ticks of 30 µs, and always starts just before one.
struct Ticking(Delay);

impl DelayNs for Ticking {
    fn delay_ns(&mut self, ns: u32) {
        self.0
            .delay_ns(ns.div_ceil(30_000).saturating_sub(1) * 30_000);
    }
}

#[test]
fn a_margin_of_one_tick_makes_up_for_a_delay_that_ends_early() {
    for (margin, is_safe) in [(0, false), (30_000, true), (u32::MAX, true)] {
        let sim = Sim::new(Ht16528Chip::new(Interface::Serial, 16, 2));
        let [cs, clock, data] = [Pin::St, Pin::Sck, Pin::Si].map(|pin| sim.output(pin));
        let config = Config::new(Size::Chars16x2).margin_ns(margin);
        Ht16528::new(
            BitBang::new(SerialPins { cs, clock, data }),
            Ticking(sim.delay()),
            config,
        )
        .init()
        .unwrap();
        assert_eq!(sim.violations().is_empty(), is_safe, "{margin}");
    }
}

#[test]
fn text_on_gpio_awaits_nothing_unless_the_chip_is_busy_with_it() {
    let is_gpio = |name: &str| {
        ["bitbang", "m68", "i80"]
            .iter()
            .any(|bus| name.contains(bus))
    };
    let is_ever_busy = |name: &str| name.contains("noritake") || name.contains("hd44780");
    for rig in rigs()
        .into_iter()
        .filter(|rig| rig.is_async && is_gpio(rig.name) && !is_ever_busy(rig.name))
    {
        assert_eq!(
            rig.ready().call_and_drop(&Call::Text("12".into()), 0),
            Some(Ok(vec![])),
            "{rig}"
        );
    }
}

//! A driver and a `Screen` on a simulated chip.

use std::fmt;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use vfd_common::{FrameId, Layout, Screen, Supply, font};
use vfd_sim::{Glass, Ht16511Chip, Ht16523Chip, Ht16528Chip, Sim};

use crate::{Call, Reply};

pub(crate) type Pending<'a> = Pin<Box<dyn Future<Output = Reply> + 'a>>;

/// A driver of either flavour.
pub(crate) trait Driver {
    fn layout(&self) -> Layout;
    fn brightness(&self) -> u8;
    fn last_frame(&self) -> Option<FrameId>;
    fn start<'a>(&'a mut self, screen: &'a mut Screen<80>, call: &'a Call) -> Pending<'a>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChipKind {
    Ht16523,
    Ht16511,
    Ht16528,
}

#[derive(Clone)]
pub enum AnySim {
    Ht16523(Sim<Ht16523Chip>),
    Ht16511(Sim<Ht16511Chip>),
    Ht16528(Sim<Ht16528Chip>),
}

/// Calls a method of a bench's `Sim`, whichever chip that holds.
#[macro_export]
macro_rules! sim {
    ($bench:ident.$($call:tt)+) => {
        match &$bench.sim {
            $crate::AnySim::Ht16523(sim) => sim.$($call)+,
            $crate::AnySim::Ht16511(sim) => sim.$($call)+,
            $crate::AnySim::Ht16528(sim) => sim.$($call)+,
        }
    };
}

pub(crate) type Connect = Rc<dyn Fn() -> Box<dyn Driver>>;

/// One chip, wiring, supply and flavour.
pub struct Rig {
    pub name: &'static str,
    pub chip: ChipKind,
    pub supply: Supply,
    pub is_async: bool,
    pub(crate) build: Box<dyn Fn() -> (AnySim, Connect)>,
}

impl Rig {
    /// A chip that has just been powered, and a driver that has sent nothing.
    pub fn power_on(&self) -> Bench {
        let (sim, connect) = (self.build)();
        let driver = connect();
        Bench {
            screen: new_screen(&*driver),
            sim,
            driver,
            connect,
        }
    }

    /// The same after `init`.
    pub fn ready(&self) -> Bench {
        let mut bench = self.power_on();
        bench.run(&[Call::Init]);
        bench
    }

    pub fn reads(&self) -> bool {
        self.name.contains("reads")
    }
}

impl fmt::Display for Rig {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let flavour = if self.is_async { "async" } else { "blocking" };
        write!(f, "{}, {:?}, {flavour}", self.name, self.supply)
    }
}

fn new_screen(driver: &dyn Driver) -> Screen<80> {
    Screen::new(driver.layout())
        .unwrap()
        .with_font(font::EUROPEAN)
}

pub struct Bench {
    pub sim: AnySim,
    pub screen: Screen<80>,
    driver: Box<dyn Driver>,
    connect: Connect,
}

impl Bench {
    pub fn call(&mut self, call: &Call) -> Reply {
        self.call_and_drop(call, usize::MAX)
            .expect("the call never ends")
    }

    /// Makes a call, but drops it at its `nth` await, counted from 0, if it gets that far.
    pub fn call_and_drop(&mut self, call: &Call, nth: usize) -> Option<Reply> {
        if let Some(reply) = call.make_on(&mut self.screen) {
            return Some(reply);
        }
        let mut pending = self.driver.start(&mut self.screen, call);
        let mut context = Context::from_waker(Waker::noop());
        (0..=nth).find_map(|_| match pending.as_mut().poll(&mut context) {
            Poll::Ready(reply) => Some(reply),
            Poll::Pending => None,
        })
    }

    /// Makes calls that have to succeed.
    #[track_caller]
    pub fn run(&mut self, calls: &[Call]) {
        for call in calls {
            assert_eq!(self.call(call).err(), None, "{call:?}");
        }
    }

    /// Replaces all the text, through the screen.
    #[track_caller]
    pub fn show(&mut self, text: &str) {
        self.run(&[
            Call::ScreenClear,
            Call::ScreenText(text.into()),
            Call::Flush,
        ]);
    }

    /// The MCU starts again, with a new driver and screen. The chip and its pins stay as they are.
    pub fn reset_host(&mut self) {
        self.driver = (self.connect)();
        self.screen = new_screen(&*self.driver);
    }

    pub fn layout(&self) -> Layout {
        self.driver.layout()
    }

    pub fn brightness(&self) -> u8 {
        self.driver.brightness()
    }

    pub fn last_frame(&self) -> Option<FrameId> {
        self.driver.last_frame()
    }

    pub fn glass(&self) -> Glass {
        sim!(self.glass())
    }

    /// The glass, and all that the chip holds which the glass does not show.
    pub fn state(&self) -> (Glass, String) {
        let unseen = match &self.sim {
            AnySim::Ht16523(sim) => {
                let chip = sim.chip();
                let lights = [
                    chip.is_display_on(),
                    chip.is_in_standby(),
                    chip.is_all_on(),
                    chip.is_all_off(),
                ];
                format!(
                    "{:?}",
                    (
                        lights,
                        chip.duty(),
                        chip.dimming(),
                        chip.grids(),
                        chip.ports(),
                        chip.adram()
                    )
                )
            }
            AnySim::Ht16511(sim) => {
                let chip = sim.chip();
                let flags = [
                    chip.is_display_on(),
                    chip.is_address_fixed(),
                    chip.is_scanning_keys(),
                ];
                format!(
                    "{:?}",
                    (
                        flags,
                        chip.duty(),
                        chip.grids(),
                        chip.lit_leds(),
                        chip.ram()
                    )
                )
            }
            AnySim::Ht16528(sim) => {
                let chip = sim.chip();
                let entry = [chip.is_incrementing(), chip.is_shifting_on_write()];
                let control = [
                    chip.is_display_on(),
                    chip.is_cursor_on(),
                    chip.is_blinking(),
                ];
                let function = (
                    chip.bus_width(),
                    chip.line_count(),
                    chip.brightness_percent(),
                );
                format!(
                    "{:?}",
                    (
                        entry,
                        control,
                        function,
                        chip.shift(),
                        chip.is_between_nibbles()
                    )
                )
            }
        };
        (self.glass(), unseen)
    }

    #[track_caller]
    pub fn assert_no_violations(&self, case: impl fmt::Display) {
        let violations: Vec<_> = sim!(self.violations())
            .iter()
            .map(|v| v.to_string())
            .collect();
        assert!(violations.is_empty(), "{case}: {violations:#?}");
    }
}

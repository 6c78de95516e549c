//! The controller's pins and delay, wired to the model.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use embedded_hal::digital::{ErrorKind, ErrorType, OutputPin};
use ht16566_model::{Input, Model, Pins, Time, Wire};

pub(crate) const PULSED: [Input; 4] = [
    Input::Reset,
    Input::ZeroAdjust,
    Input::HourSet,
    Input::MinuteSet,
];

#[derive(Default)]
pub(crate) struct State {
    pub(crate) chip: Model,
    pub(crate) elapsed: Duration,
    /// Every write that was tried: when, to which input, and the level at the chip.
    pub(crate) writes: Vec<(Duration, Input, bool)>,
    /// The writes that fail, counted from 0.
    pub(crate) failing: std::ops::Range<usize>,
}

/// A chip, and a delay that moves it on. Async, it is pending once halfway through each wait.
#[derive(Clone, Default)]
pub(crate) struct Bench(pub(crate) Rc<RefCell<State>>);

impl Bench {
    pub(crate) fn showing(time: Time) -> Self {
        let bench = Self::default();
        bench.0.borrow_mut().chip.set_time(time);
        bench
    }

    pub(crate) fn pins(&self, inverted: bool) -> Pins<Pin> {
        let wire = |input| {
            let pin = Pin {
                bench: self.clone(),
                input,
                inverted,
            };
            if inverted {
                Wire::Inverted(pin)
            } else {
                Wire::Direct(pin)
            }
        };
        Pins {
            ac: wire(Input::Reset),
            za: wire(Input::ZeroAdjust),
            hs: wire(Input::HourSet),
            ms: wire(Input::MinuteSet),
            blank: wire(Input::Blank),
            dim1: wire(Input::Dim1),
            dim2: wire(Input::Dim2),
        }
    }

    pub(crate) fn chip(&self) -> Model {
        self.0.borrow().chip.clone()
    }

    pub(crate) fn shown(&self) -> String {
        self.chip().time().to_string()
    }

    pub(crate) fn writes(&self) -> Vec<(Duration, Input, bool)> {
        self.0.borrow().writes.clone()
    }

    /// The moments at which something was pulled low: keys pressed together count once.
    pub(crate) fn pulses(&self) -> usize {
        let mut falls = self.writes();
        falls.retain(|(_, input, high)| !high && PULSED.contains(input));
        falls.dedup_by_key(|(at, ..)| *at);
        falls.len()
    }

    fn wait(&self, ns: u32) {
        let mut state = self.0.borrow_mut();
        state.elapsed += Duration::from_nanos(ns.into());
        state.chip.advance(Duration::from_nanos(ns.into()));
    }
}

impl embedded_hal::delay::DelayNs for Bench {
    fn delay_ns(&mut self, ns: u32) {
        self.wait(ns);
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Bench {
    async fn delay_ns(&mut self, ns: u32) {
        self.wait(ns / 2);
        let mut polled = false;
        std::future::poll_fn(|context| {
            context.waker().wake_by_ref();
            match std::mem::replace(&mut polled, true) {
                true => std::task::Poll::Ready(()),
                false => std::task::Poll::Pending,
            }
        })
        .await;
        self.wait(ns - ns / 2);
    }
}

pub(crate) struct Pin {
    bench: Bench,
    input: Input,
    inverted: bool,
}

impl Pin {
    fn write(&mut self, high: bool) -> Result<(), ErrorKind> {
        let state = &mut *self.bench.0.borrow_mut();
        let fails = state.failing.contains(&state.writes.len());
        state
            .writes
            .push((state.elapsed, self.input, high != self.inverted));
        if fails {
            return Err(ErrorKind::Other);
        }
        state.chip.set_input(self.input, high != self.inverted);
        Ok(())
    }
}

impl ErrorType for Pin {
    type Error = ErrorKind;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), ErrorKind> {
        self.write(false)
    }

    fn set_high(&mut self) -> Result<(), ErrorKind> {
        self.write(true)
    }
}

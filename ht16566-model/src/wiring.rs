//! The controller's pins: which are wired, and which way up.

use embedded_hal::digital::{ErrorType, OutputPin};
use vfd_common::{Error, Invalid, PinError, PinName};

use crate::Input;

/// How one of the chip's inputs is connected to the microcontroller.
#[derive(Debug, Default)]
#[non_exhaustive]
pub enum Wire<P> {
    /// Not at all. The controller takes BLANK to be held high, and any other pin to be left to its
    /// internal resistor.
    #[default]
    Unwired,
    /// The chip sees the level of the pin.
    Direct(P),
    /// The chip sees the opposite level, as it does through a single transistor.
    Inverted(P),
}

impl<P> Wire<P> {
    /// Hands the pin back.
    pub fn release(self) -> Option<P> {
        match self {
            Self::Unwired => None,
            Self::Direct(pin) | Self::Inverted(pin) => Some(pin),
        }
    }

    pub(crate) fn is_wired(&self) -> bool {
        !matches!(self, Self::Unwired)
    }
}

/// The controller's pins. Name those that are wired, and end with `..Pins::default()`.
///
/// They share one type, so use the HAL's type-erased pins.
#[derive(Debug)]
pub struct Pins<P> {
    /// A/C, the reset input.
    pub ac: Wire<P>,
    /// ZA, zero adjust.
    pub za: Wire<P>,
    /// HS, hour set.
    pub hs: Wire<P>,
    /// MS, minute set.
    pub ms: Wire<P>,
    /// BLANK.
    pub blank: Wire<P>,
    /// DIM1.
    pub dim1: Wire<P>,
    /// DIM2.
    pub dim2: Wire<P>,
}

impl<P> Default for Pins<P> {
    fn default() -> Self {
        Self {
            ac: Wire::Unwired,
            za: Wire::Unwired,
            hs: Wire::Unwired,
            ms: Wire::Unwired,
            blank: Wire::Unwired,
            dim1: Wire::Unwired,
            dim2: Wire::Unwired,
        }
    }
}

/// What the pins say between calls.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rest {
    pub(crate) on: bool,
    /// 0, the dimmest, to 3.
    pub(crate) brightness: u8,
}

impl Rest {
    pub(crate) const DEFAULT: Self = Self {
        on: true,
        brightness: 3,
    };

    pub(crate) fn dim1(self) -> bool {
        self.brightness & 1 == 0
    }

    pub(crate) fn dim2(self) -> bool {
        self.brightness & 2 == 0
    }
}

impl<P: OutputPin> Pins<P> {
    fn wire(&mut self, input: Input) -> (&mut Wire<P>, PinName) {
        match input {
            Input::Reset => (&mut self.ac, PinName::Ac),
            Input::ZeroAdjust => (&mut self.za, PinName::Za),
            Input::HourSet => (&mut self.hs, PinName::Hs),
            Input::MinuteSet => (&mut self.ms, PinName::Ms),
            Input::Blank => (&mut self.blank, PinName::Blank),
            Input::Dim1 => (&mut self.dim1, PinName::Dim1),
            Input::Dim2 => (&mut self.dim2, PinName::Dim2),
        }
    }

    /// Fails if `input` is `needed` but not wired.
    pub(crate) fn require(&mut self, input: Input, needed: bool) -> Outcome<P> {
        let (wire, name) = self.wire(input);
        if needed && !wire.is_wired() {
            return Err(Invalid::Unwired(name).into());
        }
        Ok(())
    }

    /// Gives the chip's input a level, if it is wired.
    pub(crate) fn drive(&mut self, input: Input, high: bool) -> Outcome<P> {
        let (wire, name) = self.wire(input);
        let (pin, high) = match wire {
            Wire::Unwired => return Ok(()),
            Wire::Direct(pin) => (pin, high),
            Wire::Inverted(pin) => (pin, !high),
        };
        pin.set_state(high.into())
            .map_err(|error| Error::Bus(PinError::new(name, error)))
    }

    /// Drives every pin. One that fails does not keep the others from being released.
    fn rest(&mut self, rest: Rest) -> Outcome<P> {
        let levels = [
            (Input::Reset, true),
            (Input::ZeroAdjust, true),
            (Input::HourSet, true),
            (Input::MinuteSet, true),
            (Input::Blank, rest.on),
            (Input::Dim1, rest.dim1()),
            (Input::Dim2, rest.dim2()),
        ];
        let mut outcome = Ok(());
        for (input, high) in levels {
            outcome = outcome.and(self.drive(input, high));
        }
        outcome
    }
}

pub(crate) type Outcome<P> = Result<(), Error<PinError<<P as ErrorType>::Error>>>;

/// The pins during a call. If it fails or is dropped, this puts them back as they were.
pub(crate) struct Guard<'a, P: OutputPin> {
    pub(crate) pins: &'a mut Pins<P>,
    before: Rest,
}

impl<'a, P: OutputPin> Guard<'a, P> {
    pub(crate) fn new(pins: &'a mut Pins<P>, before: Rest) -> Self {
        Self { pins, before }
    }

    /// Ends the call with the pins at rest.
    pub(crate) fn finish(self, rest: Rest) -> Outcome<P> {
        self.pins.rest(rest)?;
        core::mem::forget(self);
        Ok(())
    }
}

impl<P: OutputPin> Drop for Guard<'_, P> {
    fn drop(&mut self) {
        // The caller has the first error already, and the next call drives every pin again.
        let _ = self.pins.rest(self.before);
    }
}

//! Pressing the keys of a real chip.

use embedded_hal::digital::OutputPin;
use vfd_common::{Error, ErrorType, Invalid, PinError};

use super::{DelayNs, Dimming, flavour};
use crate::plan::{Jump, Plan, Steps};
use crate::wiring::{Guard, Rest};
use crate::{Input, Pins, Time};

/// How long a key is down, and how long it is up before that. The datasheet says that less than
/// 31.25 ms is ignored, but not how much is sure to count: a filter that samples at that interval
/// could need twice as much.
const KEY_MS: u32 = 65;
/// Far above the datasheet's 2 µs, for a slow transistor and a coarse timer.
const RESET_MS: u32 = 1;

/// Controls a real HT16566 through its key, blanking and dimming inputs.
///
/// The chip has no output that tells its time. See the
/// [crate's documentation](crate#the-controller) for an example, the voltages and how long each
/// call takes.
///
/// A call that needs a pin that is not wired gives [`Invalid::Unwired`]. After a call that failed
/// or was dropped, no key is left down, but the chip may have seen some of the pulses.
#[derive(Debug)]
pub struct Ht16566<P, D> {
    pins: Pins<P>,
    delay: D,
    rest: Rest,
}

impl<P, D> Ht16566<P, D> {
    /// Takes the pins without touching them.
    pub const fn new(pins: Pins<P>, delay: D) -> Self {
        Self {
            pins,
            delay,
            rest: Rest::DEFAULT,
        }
    }

    /// Hands the pins and the delay back.
    pub fn release(self) -> (Pins<P>, D) {
        (self.pins, self.delay)
    }
}

#[flavour(AFIT)]
impl<P: OutputPin, D: DelayNs> Ht16566<P, D> {
    /// Releases the keys and turns the display on at full brightness. The time is kept.
    pub async fn init(&mut self) -> Result<(), Error<PinError<P::Error>>> {
        self.change_rest(Rest::DEFAULT)
    }

    /// Lights or darkens the display. The clock runs on. Darkening needs BLANK.
    ///
    /// The chip ignores its keys in the dark, so the display lights up while a call presses them.
    pub async fn set_display_on(&mut self, on: bool) -> Result<(), Error<PinError<P::Error>>> {
        self.pins.require(Input::Blank, !on)?;
        self.change_rest(Rest { on, ..self.rest })
    }

    /// Resets the clock to 0:00:00. Needs A/C.
    pub async fn reset(&mut self) -> Result<(), Error<PinError<P::Error>>> {
        self.set_time(Time::MIDNIGHT).await
    }

    /// Rounds the time to the nearest hour, and starts the seconds from 0. Needs ZA.
    pub async fn zero_adjust(&mut self) -> Result<(), Error<PinError<P::Error>>> {
        self.run(Plan {
            jump: Some(Jump::ZeroAdjust),
            ..Plan::default()
        })
        .await
    }

    /// Sets the hour and the minute, whatever the chip shows now. Needs A/C, HS and MS.
    ///
    /// The seconds start from 0 as the call begins, and those of `time` are not used.
    pub async fn set_time(&mut self, time: Time) -> Result<(), Error<PinError<P::Error>>> {
        self.run(Plan::by_reset(time)).await
    }

    /// Goes from the time that the chip is known to show to another, with the fewest pulses. Needs
    /// HS and MS, and uses A/C or ZA if one is wired and saves a pulse.
    ///
    /// Those two start the seconds from 0; otherwise the seconds run on. Do not call it in the last
    /// eight seconds of a minute, because `shown` has to hold until the call ends.
    pub async fn change_time(
        &mut self,
        shown: Time,
        wanted: Time,
    ) -> Result<(), Error<PinError<P::Error>>> {
        let (reset, zero_adjust) = (self.pins.ac.is_wired(), self.pins.za.is_wired());
        self.run(Plan::shortest(shown, wanted, reset, zero_adjust))
            .await
    }

    /// Steps the hour and the minute forward, with no carry, and leaves the seconds alone:
    /// `step(1, 0)` starts summer time and `step(23, 0)` ends it. Needs HS and MS.
    ///
    /// Gives [`Invalid::Time`] for more than 23 hours or 59 minutes.
    pub async fn step(&mut self, hours: u8, minutes: u8) -> Result<(), Error<PinError<P::Error>>> {
        let after = Steps::between(Time::MIDNIGHT, Time::new(hours, minutes)?);
        self.run(Plan {
            after,
            ..Plan::default()
        })
        .await
    }

    fn change_rest(&mut self, rest: Rest) -> Result<(), Error<PinError<P::Error>>> {
        Guard::new(&mut self.pins, self.rest).finish(rest)?;
        self.rest = rest;
        Ok(())
    }

    async fn run(&mut self, plan: Plan) -> Result<(), Error<PinError<P::Error>>> {
        let Plan {
            before,
            jump,
            after,
        } = plan;
        self.pins.require(Input::Reset, jump == Some(Jump::Reset))?;
        self.pins
            .require(Input::ZeroAdjust, jump == Some(Jump::ZeroAdjust))?;
        self.pins
            .require(Input::HourSet, before.hours > 0 || after.hours > 0)?;
        self.pins
            .require(Input::MinuteSet, before.minutes > 0 || after.minutes > 0)?;
        // A pin that failed for longer than one call may still be down.
        self.change_rest(self.rest)?;

        let guard = Guard::new(&mut self.pins, self.rest);
        let (pins, delay) = (&mut *guard.pins, &mut self.delay);
        Self::press_steps(pins, delay, before).await?;
        match jump {
            Some(Jump::Reset) => Self::pulse(pins, delay, &[Input::Reset], RESET_MS).await?,
            Some(Jump::ZeroAdjust) => Self::press(pins, delay, &[Input::ZeroAdjust]).await?,
            None => {}
        }
        Self::press_steps(pins, delay, after).await?;
        guard.finish(self.rest)
    }

    async fn press_steps(
        pins: &mut Pins<P>,
        delay: &mut D,
        steps: Steps,
    ) -> Result<(), Error<PinError<P::Error>>> {
        for step in 0..steps.pulses() {
            let keys: &[Input] = match (step < steps.hours, step < steps.minutes) {
                (true, true) => &[Input::HourSet, Input::MinuteSet],
                (true, false) => &[Input::HourSet],
                (false, _) => &[Input::MinuteSet],
            };
            Self::press(pins, delay, keys).await?;
        }
        Ok(())
    }

    /// The pause comes first, so that it also follows a press that an earlier call cut short.
    async fn press(
        pins: &mut Pins<P>,
        delay: &mut D,
        keys: &[Input],
    ) -> Result<(), Error<PinError<P::Error>>> {
        pins.drive(Input::Blank, true)?;
        delay.delay_ms(KEY_MS).await;
        Self::pulse(pins, delay, keys, KEY_MS).await
    }

    async fn pulse(
        pins: &mut Pins<P>,
        delay: &mut D,
        inputs: &[Input],
        ms: u32,
    ) -> Result<(), Error<PinError<P::Error>>> {
        inputs
            .iter()
            .try_for_each(|&input| pins.drive(input, false))?;
        delay.delay_ms(ms).await;
        inputs.iter().try_for_each(|&input| pins.drive(input, true))
    }
}

impl<P: OutputPin, D> ErrorType for Ht16566<P, D> {
    type BusError = PinError<P::Error>;
}

/// Level 3 needs no pin, level 2 DIM1, level 1 DIM2, and level 0 both.
#[flavour(AFIT)]
impl<P: OutputPin, D: DelayNs> Dimming for Ht16566<P, D> {
    fn duties(&self) -> &'static [u8] {
        &[1, 2, 4, 8]
    }

    fn brightness(&self) -> u8 {
        self.rest.brightness
    }

    async fn set_brightness(&mut self, level: u8) -> Result<(), Error<Self::BusError>> {
        if usize::from(level) >= self.duties().len() {
            return Err(Invalid::Brightness.into());
        }
        let rest = Rest {
            brightness: level,
            ..self.rest
        };
        self.pins.require(Input::Dim1, rest.dim1())?;
        self.pins.require(Input::Dim2, rest.dim2())?;
        self.change_rest(rest)
    }
}

//! A stand-in for the HT16566 clock chip: its model, shown on an HT16523 over plain GPIO.
#![no_std]
#![no_main]

use core::time::Duration;

use defmt::{info, unwrap};
use ht16523::{BitBang, Config, Ht16523, SerialPins};
use ht16566_model::{Colon, Input, Model, paint};
use stm32f4xx_hal::gpio::PinState;
use stm32f4xx_hal::pac;
use stm32f4xx_hal::prelude::*;

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = unwrap!(pac::Peripherals::take());
    let core = unwrap!(cortex_m::Peripherals::take());
    let mut rcc = vfd_stm32f4::start_clocks(chip.RCC);
    let (a, b) = (chip.GPIOA.split(&mut rcc), chip.GPIOB.split(&mut rcc));

    let link = BitBang::new(SerialPins {
        cs: b.pb12.into_push_pull_output_in_state(PinState::High),
        clock: b.pb13.into_push_pull_output_in_state(PinState::High),
        data: b.pb15.into_push_pull_output(),
    });
    let config = Config::new(16);
    let mut vfd = Ht16523::new(link, vfd_stm32f4::delay(core.SYST, &rcc), config);
    unwrap!(vfd.init());

    let buttons = [
        (Input::HourSet, a.pa0.into_pull_down_input().erase()),
        (Input::MinuteSet, a.pa1.into_pull_down_input().erase()),
        (Input::ZeroAdjust, a.pa2.into_pull_down_input().erase()),
    ];
    // The longest period, so that it wraps as a u32 does, to within 1 µs in 71 minutes.
    let mut microseconds = chip.TIM2.counter_us(&mut rcc);
    unwrap!(microseconds.start(u32::MAX.micros()));
    let mut then = microseconds.now().ticks();

    let mut clock = Model::new();
    clock.set_input(Input::Blank, true);
    let mut shown = None;
    loop {
        let now = microseconds.now().ticks();
        clock.advance(Duration::from_micros(now.wrapping_sub(then).into()));
        then = now;
        // The chip's keys are active low, and the model removes their chatter.
        for (key, button) in &buttons {
            clock.set_input(*key, button.is_low());
        }

        let face = Some((clock.digits(), clock.colon(Colon::Blinking)));
        if face != shown {
            info!("{}", clock.time());
            unwrap!(paint(&mut vfd, 5, 0, &clock, Colon::Blinking));
            shown = face;
        }
    }
}

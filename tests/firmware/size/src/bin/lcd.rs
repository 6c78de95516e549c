//! The job, with `lcd`, which has no errors.
#![no_std]
#![no_main]

use core::hint::black_box;

use lcd::{Display, FunctionDots, FunctionLine};
use vfd_size::stubs::{set_pin, wait_ns};

struct Board;

impl lcd::Hardware for Board {
    fn rs(&mut self, high: bool) {
        let _ = set_pin(0, high);
    }

    fn enable(&mut self, high: bool) {
        let _ = set_pin(1, high);
    }

    fn data(&mut self, nibble: u8) {
        for bit in 0..4u8 {
            let _ = set_pin(4 + u32::from(bit), nibble >> bit & 1 != 0);
        }
    }
}

impl lcd::Delay for Board {
    fn delay_us(&mut self, us: u32) {
        wait_ns(us * 1000);
    }
}

vfd_size::program!({
    let mut lcd = Display::new(Board);
    lcd.init(FunctionLine::Line2, FunctionDots::Dots5x8);
    lcd.clear();
    lcd.position(2, 1);
    lcd.print(black_box("Hello"));
    true
});

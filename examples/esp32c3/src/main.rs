//! A clock on the 8-character Futaba 8-MD-06INKM module, set over USB or with two buttons.
#![no_std]
#![no_main]

mod keeper;

use core::ops::ControlFlow;

use embedded_hal_bus::spi::ExclusiveDevice;
use esp_backtrace as _;
use esp_hal::clock::cpu_clock;
use esp_hal::delay::Delay;
use esp_hal::gpio::{Input, InputConfig, Level, Output, OutputConfig, Pull};
use esp_hal::rtc_cntl::Rtc;
use esp_hal::spi::{Mode, master};
use esp_hal::time::{Instant, Rate};
use esp_hal::usb::usb_serial_jtag::UsbSerialJtag;
use esp_println::println;
use ht16523::modules::FUTABA_8MD06INKM;
use ht16523::prelude::*;
use ht16523::{FutabaCig, Spi, SpinDelay, WithEnable, WithReset};
use keeper::Keeper;
use vfd_clock::Clock;
use vfd_esp32c3::{Button, Line, Menu, NotATime};

// The bootloader starts only a program that describes itself.
esp_bootloader_esp_idf::esp_app_desc!();

const FRAME_MS: u32 = 10;
const HOW_TO_SET: &str = "To set the clock, send YYYY-MM-DD HH:MM:SS and a line break.";

#[esp_hal::main]
fn main() -> ! {
    let chip = esp_hal::init(esp_hal::Config::default());
    // The HAL's delay counts whole microseconds, and can end one early.
    let delay = SpinDelay::new(Delay::new(), cpu_clock().as_hz()).tick_us(1);

    let mode_3 = master::Config::default()
        .with_mode(Mode::_3)
        .with_frequency(Rate::from_hz(FUTABA_8MD06INKM.max_clock_hz()));
    let bus = master::Spi::new(chip.SPI2, mode_3).expect("the SPI can run at this rate");
    let bus = bus.with_sck(chip.GPIO6).with_mosi(chip.GPIO7);
    let cs = Output::new(chip.GPIO10, Level::High, OutputConfig::default());
    let rst = Output::new(chip.GPIO5, Level::High, OutputConfig::default());
    // Some boards tie EN to 5 V, and it must then stay off the ESP32: see the README.
    let en = Output::new(chip.GPIO4, Level::Low, OutputConfig::default());
    let Ok(device) = ExclusiveDevice::new(bus, cs, delay);
    let link = WithEnable::new(WithReset::new(Spi::new(device), rst), en);
    let mut vfd = FutabaCig::new(link, delay, FUTABA_8MD06INKM);
    vfd.init().expect("the SPI works");
    let mut clock = Clock::new(vfd.layout()).expect("the tube has eight characters");

    let pulled_up = InputConfig::default().with_pull(Pull::Up);
    let (set_pin, mut set) = (Input::new(chip.GPIO1, pulled_up), Button::default());
    let (up_pin, mut up) = (Input::new(chip.GPIO3, pulled_up), Button::default());
    let (mut usb, mut line) = (UsbSerialJtag::new(chip.USB_DEVICE), Line::default());
    let mut keeper = Keeper::new(Rtc::new(chip.RTC_TIMER));
    let mut menu: Option<Menu> = None;
    println!("{HOW_TO_SET}");

    loop {
        while let Ok(byte) = usb.read_byte() {
            match line.push(byte) {
                Some(Ok(time)) => {
                    keeper.set(time);
                    menu = None;
                    println!("The clock is set.");
                }
                Some(Err(NotATime)) => println!("{HOW_TO_SET}"),
                None => {}
            }
        }

        let ms = Instant::now().duration_since_epoch().as_millis();
        if set.is_pressed(set_pin.is_low(), ms) {
            menu = match menu.map(Menu::next_part) {
                None => Some(Menu::new(keeper.now())),
                Some(ControlFlow::Continue(next)) => Some(next),
                Some(ControlFlow::Break(time)) => {
                    keeper.set(time);
                    None
                }
            };
        }
        if let (true, Some(menu)) = (up.is_pressed_or_repeats(up_pin.is_low(), ms), &mut menu) {
            menu.up();
        }

        let shown = match (menu, keeper.now()) {
            (Some(menu), _) => vfd.set_cursor(0, 0).and_then(|()| write!(vfd, "{menu}")),
            (None, None) => vfd.set_cursor(0, 0).and_then(|()| write!(vfd, "SET TIME")),
            (None, Some(now)) => clock.show(&mut vfd, now),
        };
        if let Err(error) = shown {
            println!("{error}");
        }
        Delay::new().delay_millis(FRAME_MS);
    }
}

//! Starting a Raspberry Pi Pico: the boot loader, the clocks, the log and SPI.
#![no_std]

use defmt_rtt as _;
use embedded_hal::spi::{MODE_3, SpiBus};
use panic_probe as _;
use rp2040_hal::fugit::HertzU32;
use rp2040_hal::gpio::bank0::{Gpio18, Gpio19};
use rp2040_hal::gpio::{FunctionNull, FunctionSpi, Pin, Pins, PullDown};
use rp2040_hal::{Clock, Sio, Spi, Timer, Watchdog, clocks, pac};

/// The margin that every driver here is given: [`Timer`] counts microseconds, so a wait can end up
/// to one of them early.
pub const TIMER_MARGIN_NS: u32 = 1_000;

const CRYSTAL_HZ: u32 = 12_000_000;

#[unsafe(link_section = ".boot2")]
#[unsafe(no_mangle)]
#[used]
static BOOT2_FIRMWARE: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

/// A Pico that runs at 125 MHz.
pub struct Board {
    /// Its GPIO pins.
    pub pins: Pins,
    /// The delay, and the time since the start. It can be copied.
    pub timer: Timer,
    /// Its first SPI peripheral.
    pub spi0: Spi0,
}

impl Board {
    /// Starts the board. It panics if called twice.
    pub fn take() -> Self {
        let mut chip = defmt::unwrap!(pac::Peripherals::take());
        let clocks = clocks::init_clocks_and_plls(
            CRYSTAL_HZ,
            chip.XOSC,
            chip.CLOCKS,
            chip.PLL_SYS,
            chip.PLL_USB,
            &mut chip.RESETS,
            &mut Watchdog::new(chip.WATCHDOG),
        );
        let clocks = defmt::unwrap!(clocks.ok());
        let gpio = Sio::new(chip.SIO).gpio_bank0;
        Self {
            pins: Pins::new(chip.IO_BANK0, chip.PADS_BANK0, gpio, &mut chip.RESETS),
            timer: Timer::new(chip.TIMER, &mut chip.RESETS, &clocks),
            spi0: Spi0 {
                peripheral: chip.SPI0,
                resets: chip.RESETS,
                clock: clocks.peripheral_clock.freq(),
            },
        }
    }
}

/// SPI0 before it is started.
pub struct Spi0 {
    peripheral: pac::SPI0,
    resets: pac::RESETS,
    clock: HertzU32,
}

impl Spi0 {
    /// Starts it in mode 3, which all the chips use, at no more than `hz`.
    pub fn start(
        mut self,
        sck: Pin<Gpio18, FunctionNull, PullDown>,
        mosi: Pin<Gpio19, FunctionNull, PullDown>,
        hz: u32,
    ) -> impl SpiBus<Error = core::convert::Infallible> {
        let pins = (
            mosi.into_function::<FunctionSpi>(),
            sck.into_function::<FunctionSpi>(),
        );
        Spi::<_, _, _, 8>::new(self.peripheral, pins).init(
            &mut self.resets,
            self.clock,
            HertzU32::Hz(hz),
            MODE_3,
        )
    }
}

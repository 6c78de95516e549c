//! Starting a Raspberry Pi Pico: the boot loader, the clocks, the delay, the log, SPI and USB.
#![no_std]

mod usb_log;

pub use usb_log::UsbLog;

use defmt_rtt as _;
use embedded_hal::spi::{MODE_3, SpiBus};
use panic_probe as _;
use rp2040_hal::fugit::HertzU32;
use rp2040_hal::gpio::bank0::{Gpio18, Gpio19};
use rp2040_hal::gpio::{FunctionNull, FunctionSpi, Pin, Pins, PullDown};
use rp2040_hal::usb::UsbBus;
use rp2040_hal::{Clock, Sio, Spi, Timer, Watchdog, clocks, pac};
use usb_device::bus::UsbBusAllocator;
use vfd_common::SpinDelay;

const CRYSTAL_HZ: u32 = 12_000_000;

#[unsafe(link_section = ".boot2")]
#[unsafe(no_mangle)]
#[used]
static BOOT2_FIRMWARE: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

/// A Pico that runs at 125 MHz.
pub struct Board {
    /// Its GPIO pins.
    pub pins: Pins,
    /// The time since the start.
    pub timer: Timer,
    /// The delay, for the drivers and for everything else. It can be copied.
    pub delay: SpinDelay<Timer>,
    /// What starting a peripheral needs.
    pub resets: pac::RESETS,
    /// Its USB peripheral.
    pub usb: Usb,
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
        let timer = Timer::new(chip.TIMER, &mut chip.RESETS, &clocks);
        Self {
            pins: Pins::new(chip.IO_BANK0, chip.PADS_BANK0, gpio, &mut chip.RESETS),
            timer,
            delay: SpinDelay::new(timer, clocks.system_clock.freq().to_Hz()).tick_us(1),
            resets: chip.RESETS,
            spi0: Spi0 {
                peripheral: chip.SPI0,
                clock: clocks.peripheral_clock.freq(),
            },
            usb: Usb {
                registers: chip.USBCTRL_REGS,
                memory: chip.USBCTRL_DPRAM,
                clock: clocks.usb_clock,
            },
        }
    }
}

/// USB before it is started.
pub struct Usb {
    registers: pac::USBCTRL_REGS,
    memory: pac::USBCTRL_DPRAM,
    clock: clocks::UsbClock,
}

impl Usb {
    /// Starts it, for a [`UsbLog`].
    pub fn start(self, resets: &mut pac::RESETS) -> UsbBusAllocator<UsbBus> {
        UsbBusAllocator::new(UsbBus::new(
            self.registers,
            self.memory,
            self.clock,
            true,
            resets,
        ))
    }
}

/// SPI0 before it is started.
pub struct Spi0 {
    peripheral: pac::SPI0,
    clock: HertzU32,
}

impl Spi0 {
    /// Starts it in mode 3, which all the chips use, at no more than `hz`.
    pub fn start(
        self,
        resets: &mut pac::RESETS,
        sck: Pin<Gpio18, FunctionNull, PullDown>,
        mosi: Pin<Gpio19, FunctionNull, PullDown>,
        hz: u32,
    ) -> impl SpiBus<Error = core::convert::Infallible> + use<> {
        let pins = (
            mosi.into_function::<FunctionSpi>(),
            sck.into_function::<FunctionSpi>(),
        );
        Spi::<_, _, _, 8>::new(self.peripheral, pins).init(
            resets,
            self.clock,
            HertzU32::Hz(hz),
            MODE_3,
        )
    }
}

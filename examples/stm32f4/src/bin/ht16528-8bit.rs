//! A 20x2 module on the 8-bit M68 bus, with all its data lines written at once.
#![no_std]
#![no_main]

use core::convert::Infallible;

use defmt::{info, unwrap};
use ht16528::prelude::*;
use ht16528::{Config, DataPort, Ht16528, M68, M68Pins, PinError, Size};
use stm32f4xx_hal::gpio::outport::{OutPort, OutPort8};
use stm32f4xx_hal::pac;
use stm32f4xx_hal::prelude::*;

/// DB0 to DB7 on PC0 to PC7. `ht16528::Data8` takes any eight pins instead, and sets them one by one.
struct DataLines(OutPort8<'C', 0, 1, 2, 3, 4, 5, 6, 7>);

impl DataPort for DataLines {
    type Error = Infallible;
    const IS_4_BIT: bool = false;

    fn write(&mut self, bits: u8) -> Result<(), PinError<Infallible>> {
        self.0.write(bits.into());
        Ok(())
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = unwrap!(pac::Peripherals::take());
    let core = unwrap!(cortex_m::Peripherals::take());
    let mut rcc = vfd_stm32f4::start_clocks(chip.RCC);
    let (b, c) = (chip.GPIOB.split(&mut rcc), chip.GPIOC.split(&mut rcc));

    let data = (
        c.pc0.into_push_pull_output(),
        c.pc1.into_push_pull_output(),
        c.pc2.into_push_pull_output(),
        c.pc3.into_push_pull_output(),
        c.pc4.into_push_pull_output(),
        c.pc5.into_push_pull_output(),
        c.pc6.into_push_pull_output(),
        c.pc7.into_push_pull_output(),
    );
    let bus = M68::new(M68Pins {
        rs: b.pb0.into_push_pull_output(),
        e: b.pb1.into_push_pull_output(),
        data: DataLines(data.outport()),
    });
    // Any 20x2 VFD module shows the text with this. A Noritake dims in a way of its own, so name it
    // instead, as in `modules::NORITAKE_CU20025_UW1J`.
    let config = Config::new(Size::Chars20x2);
    let mut vfd = Ht16528::new(bus, vfd_stm32f4::delay(core.SYST, &rcc), config);
    unwrap!(vfd.init());
    unwrap!(vfd.write_text("STM32F4, 8-bit bus"));

    loop {
        for percent in [25, 50, 75, 100] {
            info!("brightness {}%", percent);
            unwrap!(vfd.set_brightness_percent(percent));
            unwrap!(vfd.set_cursor(0, 1));
            unwrap!(write!(vfd, "Brightness {percent:>3}%"));
            cortex_m::asm::delay(rcc.clocks.sysclk().raw()); // a second or more
        }
    }
}

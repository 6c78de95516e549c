//! The LED outputs and the switch inputs.

use vfd_common::internal::flags;

flags! {
    /// The HT16511's LEDs that are lit. An LED goes from the supply to its pin.
    ///
    /// The PT6311 and µPD16311 call these pins LED1 to LED5, so their LED1 is `LED0` here.
    pub struct Leds: u8 {
        /// The pin LED0.
        const LED0 = 1 << 0;
        /// The pin LED1.
        const LED1 = 1 << 1;
        /// The pin LED2.
        const LED2 = 1 << 2;
        /// The pin LED3.
        const LED3 = 1 << 3;
        /// The pin LED4.
        const LED4 = 1 << 4;
    }
}

flags! {
    /// The LEDs that are lit on an HT16512 or HT16515.
    ///
    /// Princeton and NEC call these pins LED1 to LED4, so their LED1 is `LED0` here.
    pub struct FourLeds: u8 {
        /// The first LED pin.
        const LED0 = 1 << 0;
        /// The second LED pin.
        const LED1 = 1 << 1;
        /// The third LED pin.
        const LED2 = 1 << 2;
        /// The fourth LED pin.
        const LED3 = 1 << 3;
    }
}

flags! {
    /// The switch inputs that are high.
    ///
    /// Holtek's HT16512 calls these pins SW0 to SW3, so its SW0 is `SW1` here.
    pub struct Switches: u8 {
        /// The pin SW1.
        const SW1 = 1 << 0;
        /// The pin SW2.
        const SW2 = 1 << 1;
        /// The pin SW3.
        const SW3 = 1 << 2;
        /// The pin SW4.
        const SW4 = 1 << 3;
    }
}

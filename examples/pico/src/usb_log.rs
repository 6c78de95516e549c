//! A log that needs no debug probe: a serial port on the Pico's own USB socket.

use core::fmt;

use rp2040_hal::usb::UsbBus;
use usb_device::bus::UsbBusAllocator;
use usb_device::device::{UsbDevice, UsbDeviceBuilder, UsbVidPid};
use usbd_serial::{SerialPort, USB_CLASS_CDC};

/// The IDs that rp2040-hal's own examples borrow for a serial port. A product needs its own.
const IDS: UsbVidPid = UsbVidPid(0x16C0, 0x27DD);

/// A serial port to `write!` to. While no terminal has it open, the text is dropped.
pub struct UsbLog<'a> {
    device: UsbDevice<'a, UsbBus>,
    port: SerialPort<'a, UsbBus>,
}

impl<'a> UsbLog<'a> {
    /// Appears on the host, once it is polled.
    pub fn new(usb: &'a UsbBusAllocator<UsbBus>) -> Self {
        let port = SerialPort::new(usb);
        let device = UsbDeviceBuilder::new(usb, IDS).device_class(USB_CLASS_CDC);
        Self {
            device: device.build(),
            port,
        }
    }

    /// Answers the host. Call it at least every 10 ms.
    pub fn poll(&mut self) {
        if self.device.poll(&mut [&mut self.port]) {
            // What is typed into the terminal is of no use here.
            let _ = self.port.read(&mut [0; 64]);
        }
    }
}

impl fmt::Write for UsbLog<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.port.dtr() {
            self.port.write(text.as_bytes()).map_err(|_| fmt::Error)?;
        }
        Ok(())
    }
}

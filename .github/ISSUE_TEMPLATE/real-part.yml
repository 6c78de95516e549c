name: Report from a real display
description: Say what a real chip or module did. A display that simply worked is news too.
title: "Real display: "
body:
  - type: markdown
    attributes:
      value: >-
        These drivers were written from datasheets and tested in a simulator. Only someone with the
        part can show whether they are right. Leave out what you do not have.
  - type: input
    id: marking
    attributes:
      label: Marking
      description: Everything that is printed on the chip, the tube or the module, with any suffix.
      placeholder: HT16528-002, or 8-MD-06INKM
    validations:
      required: true
  - type: textarea
    id: board
    attributes:
      label: Board and wiring
      description: >-
        The microcontroller board, the HAL and its version, the bus and its clock rate, the supply
        voltages and any level shifter. For a salvaged panel, name the appliance.
    validations:
      required: true
  - type: dropdown
    id: result
    attributes:
      label: Result
      options:
        - It worked
        - It worked in part, or showed wrong characters
        - It stayed dark
        - I only recorded the appliance's own traffic
    validations:
      required: true
  - type: textarea
    id: code
    attributes:
      label: Code
      description: The drivers' version or commit, your `Config`, and the calls that you made.
      render: rust
  - type: textarea
    id: photo
    attributes:
      label: Photo
      description: >-
        Drop in a photo of the lit display and one of the marking. If the display is wrong, say what
        you expected.
  - type: textarea
    id: recording
    attributes:
      label: Recording
      description: >-
        A logic analyser's recording of the bus, from power-on if you can, in a zip file. Say which
        channel is which pin, and whether the project may keep the recording as a test.
        docs/recordings.md explains how to make one.

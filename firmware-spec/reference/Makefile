# make                builds build/segbridge-atmega328p.hex
# make BAUD=115200    the same, for an adapter that cannot do 1 Mbaud
# make fuzz           builds the core for this machine, under ASan and UBSan
# make release        replaces the committed images

BAUD ?= 1000000
BUILD ?= build

CORE := core/bridge.c core/frame.c core/check.c core/run.c
WARNINGS := -std=gnu11 -Wall -Wextra -Wshadow -Werror
IMAGE := segbridge-atmega328p

.PHONY: image fuzz release

# Always rebuilt: it takes a second, and BAUD may have changed.
image:
	mkdir -p "$(BUILD)"
	avr-gcc $(WARNINGS) -mmcu=atmega328p -O2 -fshort-enums -DF_CPU=16000000UL -DBAUD=$(BAUD)UL \
	  -Icore -Iatmega328p $(CORE) atmega328p/main.c -o "$(BUILD)/$(IMAGE).elf"
	avr-objcopy -O ihex -j .text -j .data "$(BUILD)/$(IMAGE).elf" "$(BUILD)/$(IMAGE).hex"

fuzz:
	mkdir -p "$(BUILD)"
	$(CC) $(WARNINGS) -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all \
	  -Icore -Ifuzz $(CORE) fuzz/fuzz.c -o "$(BUILD)/fuzz"

release:
	$(MAKE) image BAUD=115200
	cp "$(BUILD)/$(IMAGE).hex" $(IMAGE)-115200.hex
	$(MAKE) image BAUD=1000000
	cp "$(BUILD)/$(IMAGE).hex" $(IMAGE).hex

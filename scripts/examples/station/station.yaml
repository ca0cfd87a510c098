# A station on the simulator. Double-click start.cmd on Windows, or run start.sh.
# Each key is an option of `segbridge line`. Paths start in this file's folder.
version: 1
script: ../fm1906.seg
db: results.db
bridge: sim # for two real fixtures: [serial:COM3, serial:COM4]
operator: OP1
serial-pattern: SN[0-9]{6}
web: yes

# Remove the # to ask an MES about each unit, and to print a label for each unit that passes.
# Java runs these source files as they are, if it is a JDK.
# before: java RouteCheck.java http://mes.example/route
# after: java PrintLabel.java printer.example 9100
# command-timeout: 15s

# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_canscope_global_optspecs
    string join \n color= demo-with= h/help V/version
end

function __fish_canscope_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_canscope_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_canscope_using_subcommand
    set -l cmd (__fish_canscope_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c canscope -n "__fish_canscope_needs_command" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_needs_command" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_needs_command" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_needs_command" -s V -l version -d 'Print version'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "connect" -d 'Set an adapter up: find the bus\'s bit rate by listening, and bring the link up'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "monitor" -d 'Print one decoded line per frame'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "top" -d 'Show the latest value of every message in a live, full-screen table'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "scan" -d 'Show who is on the bus, and what is wrong'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "check" -d 'Test a bus or a log against expectations, for CI'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "export" -d 'Write a CSV table with a column for each field'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "report" -d 'Write an HTML page of findings, devices and plots, to hand to a colleague'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "explain" -d 'Show a frame bit by bit, under every protocol that fits'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "discover" -d 'Find the signals in frames that nothing explains'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "send" -d 'Send a request, and show the device\'s reply'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "record" -d 'Write frames to a log, or convert one log to another format'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "convert" -d 'Write frames to a log, or convert one log to another format'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "replay" -d 'Play a log onto an interface with its timing'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "simulate" -d 'Run simulated devices that transmit and answer requests'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "serve" -d 'Share a bus over TCP, or make a virtual one without vcan'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "list" -d 'List the known messages and their fields'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "completions" -d 'Print a completion script for a shell'
complete -c canscope -n "__fish_canscope_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c canscope -n "__fish_canscope_using_subcommand connect" -l bitrate -d 'The bus\'s bit rate, as in 250k, or `auto` to try the usual ones in listen-only mode' -r
complete -c canscope -n "__fish_canscope_using_subcommand connect" -l wait -d 'How long to listen at each bit rate; raise it for a bus with less than a frame a second' -r
complete -c canscope -n "__fish_canscope_using_subcommand connect" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand connect" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand connect" -l listen-only -d 'Leave the adapter unable to send or acknowledge frames [default unless a bit rate is given]'
complete -c canscope -n "__fish_canscope_using_subcommand connect" -l no-listen-only -d 'Once the bit rate is found, let the adapter acknowledge frames, and other commands send'
complete -c canscope -n "__fish_canscope_using_subcommand connect" -s y -l yes -d 'Do not ask before taking down a link that is up'
complete -c canscope -n "__fish_canscope_using_subcommand connect" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l format -d 'How to print' -r -f -a "text\t'An aligned line per frame'
json\t'An object per frame'
csv\t'A row per field'"
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l time -d 'How text output shows time' -r -f -a "absolute\t'Local time of day'
relative\t'Seconds since the first line'
delta\t'Seconds since the line before'"
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l latency -d 'How long a frame may wait on a busy interface or at the start of a run, up to 1s; 0 prints each at once, for more CPU and worse first guesses [default: 50ms]' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l until -d 'End at the first frame that meets this, as in heartbeat or \'engine_speed > 800\'; exit with 3 if none does' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l record -d 'Also write every frame, shown or not, to this log: .log (candump), .asc or .pcapng, with .gz to compress' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l rotate -d 'Start a new log at this size before compression, as in 500k, 100M or 2G' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l rotate-every -d 'Start a new log after this long, as in 10m or 1h, by the frames\' clock' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l keep -d 'Delete this recording\'s oldest parts, so that together they take no more than this on the disk' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l csv-id -d 'How a CSV file writes its ids, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l csv-data -d 'How a CSV file writes its data bytes, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l csv-time -d 'The unit of a CSV file\'s times, if it does not tell' -r -f -a "s\t''
ms\t''
us\t''
ns\t''
days\t''"
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l csv-id-bits -d 'The width of a CSV file\'s ids up to 7FF, if it does not tell' -r -f -a "11\t''
29\t''"
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l id -d 'Only these hex ids: 5DC, 200-20F, or candump\'s 120:7F0 and 120~7F0' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l only -d 'Only this protocol, device or message, or a path such as canopen:6.heartbeat; * and ? are wildcards' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l node -d 'Only frames of this node or address' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l from -d 'Begin a log at this time: 22:15:05, \'2026-03-14 22:15\', epoch seconds, or +90s or +2d from its start' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l to -d 'End a log at this time' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -s n -l count -d 'Stop after this many frames have passed the filters' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l duration -d 'Stop after this long, as in 200ms, 5s or 2m; a log goes by its timestamps' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l json -d 'Print a JSON object per frame; short for --format json'
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l changes -d 'Print a message only when its values change'
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l ignore-counters -d 'Like --changes, but learn the counters and checksums in unexplained frames, and ignore them'
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l health -d 'Warn of stale messages, lost heartbeats, reboots and the like in a log too, as on a live bus'
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l no-health -d 'Do not warn of them'
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l force -d 'Overwrite the log if it exists; one with parts loses them all'
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l resume -d 'Go on after the last part of an earlier run'
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -l strict -d 'Fail on a bad log line instead of warning'
complete -c canscope -n "__fish_canscope_using_subcommand monitor" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand top" -l speed -d 'Play a log this many times faster; 0.5 is half speed [default: 1]' -r
complete -c canscope -n "__fish_canscope_using_subcommand top" -l bitrate -d 'The bit rate for the bus load, as in 250k [default: the config\'s, else the interface\'s]' -r
complete -c canscope -n "__fish_canscope_using_subcommand top" -l csv-id -d 'How a CSV file writes its ids, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand top" -l csv-data -d 'How a CSV file writes its data bytes, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand top" -l csv-time -d 'The unit of a CSV file\'s times, if it does not tell' -r -f -a "s\t''
ms\t''
us\t''
ns\t''
days\t''"
complete -c canscope -n "__fish_canscope_using_subcommand top" -l csv-id-bits -d 'The width of a CSV file\'s ids up to 7FF, if it does not tell' -r -f -a "11\t''
29\t''"
complete -c canscope -n "__fish_canscope_using_subcommand top" -l id -d 'Only these hex ids: 5DC, 200-20F, or candump\'s 120:7F0 and 120~7F0' -r
complete -c canscope -n "__fish_canscope_using_subcommand top" -l only -d 'Only this protocol, device or message, or a path such as canopen:6.heartbeat; * and ? are wildcards' -r
complete -c canscope -n "__fish_canscope_using_subcommand top" -l node -d 'Only frames of this node or address' -r
complete -c canscope -n "__fish_canscope_using_subcommand top" -l from -d 'Begin a log at this time: 22:15:05, \'2026-03-14 22:15\', epoch seconds, or +90s or +2d from its start' -r
complete -c canscope -n "__fish_canscope_using_subcommand top" -l to -d 'End a log at this time' -r
complete -c canscope -n "__fish_canscope_using_subcommand top" -s n -l count -d 'Stop after this many frames have passed the filters' -r
complete -c canscope -n "__fish_canscope_using_subcommand top" -l duration -d 'Stop after this long, as in 200ms, 5s or 2m; a log goes by its timestamps' -r
complete -c canscope -n "__fish_canscope_using_subcommand top" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand top" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand top" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand top" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand top" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand top" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand top" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand top" -l strict -d 'Fail on a bad log line instead of warning'
complete -c canscope -n "__fish_canscope_using_subcommand top" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l save -d 'Write what was learned as a file for --config' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l compare -d 'Tell what differs from this log of a good run: devices, identities, rates, faults and readings' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l bitrate -d 'The bit rate for the bus load, as in 250k [default: the config\'s, else the interface\'s]' -r
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l csv-id -d 'How a CSV file writes its ids, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l csv-data -d 'How a CSV file writes its data bytes, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l csv-time -d 'The unit of a CSV file\'s times, if it does not tell' -r -f -a "s\t''
ms\t''
us\t''
ns\t''
days\t''"
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l csv-id-bits -d 'The width of a CSV file\'s ids up to 7FF, if it does not tell' -r -f -a "11\t''
29\t''"
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l id -d 'Only these hex ids: 5DC, 200-20F, or candump\'s 120:7F0 and 120~7F0' -r
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l only -d 'Only this protocol, device or message, or a path such as canopen:6.heartbeat; * and ? are wildcards' -r
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l node -d 'Only frames of this node or address' -r
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l from -d 'Begin a log at this time: 22:15:05, \'2026-03-14 22:15\', epoch seconds, or +90s or +2d from its start' -r
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l to -d 'End a log at this time' -r
complete -c canscope -n "__fish_canscope_using_subcommand scan" -s n -l count -d 'Stop after this many frames have passed the filters' -r
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l duration -d 'Stop after this long, as in 200ms, 5s or 2m; a log goes by its timestamps' -r
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l json -d 'Print the inventory as one JSON object'
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l all -d 'List every message, episode and unknown id, instead of folding what is routine'
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l probe -d 'Then ask the devices who they are: read-only, and only in protocols that are confirmed or named'
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l force -d 'Overwrite that file if it exists'
complete -c canscope -n "__fish_canscope_using_subcommand scan" -l strict -d 'Fail on a bad log line instead of warning'
complete -c canscope -n "__fish_canscope_using_subcommand scan" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand check" -s e -l expect -d 'What must hold; adds to the config\'s `expect`' -r
complete -c canscope -n "__fish_canscope_using_subcommand check" -l junit -d 'Also write them as JUnit XML' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand check" -l run -d 'Once ready, run the rest of the line with CANSCOPE_IFACE set, and end when it ends' -r -f -a "(__fish_complete_command)"
complete -c canscope -n "__fish_canscope_using_subcommand check" -l compare -d 'Tell what differs from this log of a good run: devices, identities, rates, faults and readings' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand check" -l bitrate -d 'The bit rate for the bus load, as in 250k [default: the config\'s, else the interface\'s]' -r
complete -c canscope -n "__fish_canscope_using_subcommand check" -l csv-id -d 'How a CSV file writes its ids, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand check" -l csv-data -d 'How a CSV file writes its data bytes, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand check" -l csv-time -d 'The unit of a CSV file\'s times, if it does not tell' -r -f -a "s\t''
ms\t''
us\t''
ns\t''
days\t''"
complete -c canscope -n "__fish_canscope_using_subcommand check" -l csv-id-bits -d 'The width of a CSV file\'s ids up to 7FF, if it does not tell' -r -f -a "11\t''
29\t''"
complete -c canscope -n "__fish_canscope_using_subcommand check" -l id -d 'Only these hex ids: 5DC, 200-20F, or candump\'s 120:7F0 and 120~7F0' -r
complete -c canscope -n "__fish_canscope_using_subcommand check" -l only -d 'Only this protocol, device or message, or a path such as canopen:6.heartbeat; * and ? are wildcards' -r
complete -c canscope -n "__fish_canscope_using_subcommand check" -l node -d 'Only frames of this node or address' -r
complete -c canscope -n "__fish_canscope_using_subcommand check" -l from -d 'Begin a log at this time: 22:15:05, \'2026-03-14 22:15\', epoch seconds, or +90s or +2d from its start' -r
complete -c canscope -n "__fish_canscope_using_subcommand check" -l to -d 'End a log at this time' -r
complete -c canscope -n "__fish_canscope_using_subcommand check" -s n -l count -d 'Stop after this many frames have passed the filters' -r
complete -c canscope -n "__fish_canscope_using_subcommand check" -l duration -d 'Stop after this long, as in 200ms, 5s or 2m; a log goes by its timestamps' -r
complete -c canscope -n "__fish_canscope_using_subcommand check" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand check" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand check" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand check" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand check" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand check" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand check" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand check" -l json -d 'Print the verdicts as one JSON object'
complete -c canscope -n "__fish_canscope_using_subcommand check" -l strict -d 'Fail on a bad log line instead of warning'
complete -c canscope -n "__fish_canscope_using_subcommand check" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand export" -s f -l field -d 'The fields, or whole messages or devices; * and ? are wildcards' -r
complete -c canscope -n "__fish_canscope_using_subcommand export" -l every -d 'Write a row this often, with the last value held, instead of a row for each change' -r
complete -c canscope -n "__fish_canscope_using_subcommand export" -s o -l output -d 'The file to write, with .gz to compress it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand export" -l csv-id -d 'How a CSV file writes its ids, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand export" -l csv-data -d 'How a CSV file writes its data bytes, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand export" -l csv-time -d 'The unit of a CSV file\'s times, if it does not tell' -r -f -a "s\t''
ms\t''
us\t''
ns\t''
days\t''"
complete -c canscope -n "__fish_canscope_using_subcommand export" -l csv-id-bits -d 'The width of a CSV file\'s ids up to 7FF, if it does not tell' -r -f -a "11\t''
29\t''"
complete -c canscope -n "__fish_canscope_using_subcommand export" -l id -d 'Only these hex ids: 5DC, 200-20F, or candump\'s 120:7F0 and 120~7F0' -r
complete -c canscope -n "__fish_canscope_using_subcommand export" -l only -d 'Only this protocol, device or message, or a path such as canopen:6.heartbeat; * and ? are wildcards' -r
complete -c canscope -n "__fish_canscope_using_subcommand export" -l node -d 'Only frames of this node or address' -r
complete -c canscope -n "__fish_canscope_using_subcommand export" -l from -d 'Begin a log at this time: 22:15:05, \'2026-03-14 22:15\', epoch seconds, or +90s or +2d from its start' -r
complete -c canscope -n "__fish_canscope_using_subcommand export" -l to -d 'End a log at this time' -r
complete -c canscope -n "__fish_canscope_using_subcommand export" -s n -l count -d 'Stop after this many frames have passed the filters' -r
complete -c canscope -n "__fish_canscope_using_subcommand export" -l duration -d 'Stop after this long, as in 200ms, 5s or 2m; a log goes by its timestamps' -r
complete -c canscope -n "__fish_canscope_using_subcommand export" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand export" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand export" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand export" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand export" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand export" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand export" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand export" -l as-shown -d 'Use the labels and units of the text output, such as "apparent" and knots, instead of those of JSON'
complete -c canscope -n "__fish_canscope_using_subcommand export" -l force -d 'Overwrite that file if it exists'
complete -c canscope -n "__fish_canscope_using_subcommand export" -l strict -d 'Fail on a bad log line instead of warning'
complete -c canscope -n "__fish_canscope_using_subcommand export" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand report" -s o -l output -d 'The HTML file to write' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand report" -s f -l field -d 'The fields to plot, or whole messages; * and ? are wildcards [default: your sensors, what the findings concern, and the key readings]' -r
complete -c canscope -n "__fish_canscope_using_subcommand report" -l compare -d 'Tell what differs from this log of a good run: devices, identities, rates, faults and readings' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand report" -l bitrate -d 'The bit rate for the bus load, as in 250k [default: the config\'s, else the interface\'s]' -r
complete -c canscope -n "__fish_canscope_using_subcommand report" -l csv-id -d 'How a CSV file writes its ids, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand report" -l csv-data -d 'How a CSV file writes its data bytes, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand report" -l csv-time -d 'The unit of a CSV file\'s times, if it does not tell' -r -f -a "s\t''
ms\t''
us\t''
ns\t''
days\t''"
complete -c canscope -n "__fish_canscope_using_subcommand report" -l csv-id-bits -d 'The width of a CSV file\'s ids up to 7FF, if it does not tell' -r -f -a "11\t''
29\t''"
complete -c canscope -n "__fish_canscope_using_subcommand report" -l id -d 'Only these hex ids: 5DC, 200-20F, or candump\'s 120:7F0 and 120~7F0' -r
complete -c canscope -n "__fish_canscope_using_subcommand report" -l only -d 'Only this protocol, device or message, or a path such as canopen:6.heartbeat; * and ? are wildcards' -r
complete -c canscope -n "__fish_canscope_using_subcommand report" -l node -d 'Only frames of this node or address' -r
complete -c canscope -n "__fish_canscope_using_subcommand report" -l from -d 'Begin a log at this time: 22:15:05, \'2026-03-14 22:15\', epoch seconds, or +90s or +2d from its start' -r
complete -c canscope -n "__fish_canscope_using_subcommand report" -l to -d 'End a log at this time' -r
complete -c canscope -n "__fish_canscope_using_subcommand report" -s n -l count -d 'Stop after this many frames have passed the filters' -r
complete -c canscope -n "__fish_canscope_using_subcommand report" -l duration -d 'Stop after this long, as in 200ms, 5s or 2m; a log goes by its timestamps' -r
complete -c canscope -n "__fish_canscope_using_subcommand report" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand report" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand report" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand report" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand report" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand report" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand report" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand report" -l force -d 'Overwrite the file if it exists'
complete -c canscope -n "__fish_canscope_using_subcommand report" -l strict -d 'Fail on a bad log line instead of warning'
complete -c canscope -n "__fish_canscope_using_subcommand report" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand explain" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand explain" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand explain" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand explain" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand explain" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand explain" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand explain" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand explain" -l json -d 'Print a JSON object per frame'
complete -c canscope -n "__fish_canscope_using_subcommand explain" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l save -d 'Write the signals as a draft DBC file, for --dbc and other tools; with --dbc, a copy of that file with the new signals' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l compare -d 'Rank what behaves differently in this log; without a log, ask you to hold still and then to act' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l csv-id -d 'How a CSV file writes its ids, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l csv-data -d 'How a CSV file writes its data bytes, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l csv-time -d 'The unit of a CSV file\'s times, if it does not tell' -r -f -a "s\t''
ms\t''
us\t''
ns\t''
days\t''"
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l csv-id-bits -d 'The width of a CSV file\'s ids up to 7FF, if it does not tell' -r -f -a "11\t''
29\t''"
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l id -d 'Only these hex ids: 5DC, 200-20F, or candump\'s 120:7F0 and 120~7F0' -r
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l only -d 'Only this protocol, device or message, or a path such as canopen:6.heartbeat; * and ? are wildcards' -r
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l node -d 'Only frames of this node or address' -r
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l from -d 'Begin a log at this time: 22:15:05, \'2026-03-14 22:15\', epoch seconds, or +90s or +2d from its start' -r
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l to -d 'End a log at this time' -r
complete -c canscope -n "__fish_canscope_using_subcommand discover" -s n -l count -d 'Stop after this many frames have passed the filters' -r
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l duration -d 'Stop after this long, as in 200ms, 5s or 2m; a log goes by its timestamps' -r
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l json -d 'Print what was found as one JSON object'
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l force -d 'Overwrite that file if it exists'
complete -c canscope -n "__fish_canscope_using_subcommand discover" -l strict -d 'Fail on a bad log line instead of warning'
complete -c canscope -n "__fish_canscope_using_subcommand discover" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mdiu-ids" -d 'Identify the unit'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mdiu-tis" -d 'Set how often a signal is sent'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mdiu-fps" -d 'Save the settings to flash'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mdiu-sts" -d 'Have the signals that are sent on change sent once'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mdiu-bss" -d 'Set the bit rate'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mdiu-nis" -d 'Set the node id'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mdiu-sis" -d 'Set the CAN id of a signal'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mdiu-dss" -d 'Set the code of the identifier distribution'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mdiu-dout" -d 'Set the discrete outputs'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mdiu-pwm" -d 'Set a PWM output'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "canaerospace-ids" -d 'Identify one node, or all'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "canaerospace-tis" -d 'Set how often a message is sent'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "canaerospace-fps" -d 'Save the settings to flash'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "canaerospace-sts" -d 'Have every message sent once'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "canaerospace-bss" -d 'Set the bit rate'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "canaerospace-nis" -d 'Set the node id'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "canaerospace-css" -d 'Set the CAN id of a message'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "canaerospace-dss" -d 'Set the code of the identifier distribution'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "sdo-read" -d 'Read objects, and print the bare value of each on a line'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "sdo-write" -d 'Write an object'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "sdo-dump" -d 'Read all of a node\'s objects into a DCF file'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "sdo-diff" -d 'Compare a DCF file with a node, or with another file'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "sdo-restore" -d 'Write the settings of a DCF file that a node does not have'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "nmt" -d 'Start, stop or reset a node'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "sync" -d 'Send SYNC'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "lss-inquire" -d 'Read the node id and the identity'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "lss-node-id" -d 'Set a node\'s id'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "lss-bitrate" -d 'Set the bit rate of one node, or all'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "lss-switch" -d 'Put every node in the waiting or the configuration state'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-value" -d 'Send a value to be shown'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-set-point" -d 'Send a set point'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-band" -d 'Set or clear a critical band'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-dimmer" -d 'Set the level of a dimmer group'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-flags" -d 'Send a group of 16 global flags'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-pdo" -d 'Send values in a plain PDO, as a sensor does'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-identify" -d 'Read the identity, the library and the active setup'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-list-text" -d 'List the lines that a headline, label or unit can show'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-unlock" -d 'Allow SDO writes'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-lock" -d 'Block SDO writes'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-rotate" -d 'Turn the display, and save that'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-select-text" -d 'Show another headline, label or unit from its list'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-write-text" -d 'Write a custom headline, label or unit, and show it'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-hide-text" -d 'Show no line of a headline, label or unit'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-write" -d 'Unlock, write any object, and lock again'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-save" -d 'Save the settings now'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-restore" -d 'Restore the factory settings'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "xdi-setup" -d 'Check the unit, load an indicator, and verify it'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "pdu-measurements" -d 'Read the voltages, currents, charge, temperature and status'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "pdu-get" -d 'Read a setting, or all of them'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "pdu-set" -d 'Change a setting, and read it back'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "pdu-output" -d 'Switch the payload output, and read it back'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "pdu-reset" -d 'Restart the unit'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "pdu-serial" -d 'Read the serial number'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "pdu-firmware" -d 'Read the firmware\'s version and date'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "pdu-discover" -d 'Find every unit\'s address and serial number'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-sensor-address" -d 'Give a compass or AHRS its address'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-attitude" -d 'Send the attitude and speed that the sensors correct by'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-ahrs" -d 'Command the AHRS'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-compass" -d 'Align or calibrate the compass'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-compass-mode" -d 'Set how the compass makes up for tilt'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-motor-position" -d 'Drive the flaps or a trim to a position'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-motor-pulse" -d 'Run a flap or trim motor for a moment'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-motor-preset" -d 'Drive the flaps or a trim to a stored position'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-motor-settings" -d 'Read the setup of the flap and trim controllers'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-motor-diagnostics" -d 'Read the raw inputs of the flap and trim controllers'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-motor-setup" -d 'Change an item of the flap and trim setup'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-servo-number" -d 'Give a servo its number'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-servo" -d 'Drive an autopilot servo'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-rdac-calibration" -d 'Read an RDAC\'s calibration'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-rdac-calibrate" -d 'Change an item of that calibration'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-rdac-save" -d 'Save that calibration to flash'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-ecb-settings" -d 'Read an ECB\'s trip settings'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-ecb-switch" -d 'Switch a breaker, or reset a tripped one'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-ecb-trip-current" -d 'Set the current at which a breaker trips'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-ecb-trip-time" -d 'Set how fast a breaker trips'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-ecb-wigwag" -d 'Start or stop the wig-wag'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-ecb-wigwag-time" -d 'Set the wig-wag\'s time'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-extender-outputs" -d 'Set an extender\'s outputs, which also wakes its CAN side'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-extender-port" -d 'Set up a serial port'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-extender-write" -d 'Send text out of a serial port'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-extender-number" -d 'Give an extender another number'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-transponder" -d 'Operate the transponder'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "mgl-squitter" -d 'Give the transponder a position for extended squitter'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "j1939-request" -d 'Ask for a parameter group'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "j1939-names" -d 'Find every node\'s address and NAME'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "akron-faults" -d 'Read the faults'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "akron-firmware" -d 'Read the firmware\'s versions'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "akron-pcode" -d 'Read the pCode\'s style and version'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "akron-config" -d 'Read the configuration\'s type and version'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "akron-vista" -d 'Read the inputs and position for a Vista display'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "akron-zero-axes" -d 'Take the present position as zero'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "akron-reset" -d 'Restart the controller'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "akron-setup-mode" -d 'Put the controller in its setup mode'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "akron-permissives" -d 'Say which ways the monitor may move in SOE mode'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "akron-joystick" -d 'Steer the monitor, and press its switches'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "akron-aim" -d 'Give the monitor a position to point at'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "dronecan-info" -d 'Read the name, versions and unique id of a node, or of all'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "dronecan-params" -d 'Read a node\'s parameters'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "obd-read" -d 'Read current data or vehicle information'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "obd-faults" -d 'Read the stored, pending and permanent trouble codes'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "uds-read" -d 'Read data identifiers'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "uds-faults" -d 'Read the trouble codes with their status'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "settings-dump" -d 'Read all of a device\'s settings into a TOML file'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "settings-diff" -d 'Compare such a file with the device, or with another file'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "settings-restore" -d 'Write the settings of such a file that the device does not have'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "message" -d 'Send a message of a DBC file, from its signals\' values'
complete -c canscope -n "__fish_canscope_using_subcommand send; and not __fish_seen_subcommand_from mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw" -f -a "raw" -d 'Send frames as they are, with no check and no question'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l node -d 'The unit\'s node id: 1 to 199' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-ids" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l signal -d 'The signals; `all` is every input' -r -f -a "ain0\t''
ain1\t''
ain2\t''
ain3\t''
din\t''
tc0\t''
tc1\t''
vrsin\t''
odsin\t''
dout\t''
pwmout0\t''
pwmout1\t''
all\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l interval -d 'The time between its frames: 20 to 10000 ms, off' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l node -d 'The unit\'s node id: 1 to 199' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-tis" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -l node -d 'The unit\'s node id: 1 to 199' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-fps" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l node -d 'The unit\'s node id: 1 to 199' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sts" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -l bitrate -d 'The new bit rate: 1000000, 500000, 250000 or 125000 bit/s' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -l node -d 'The unit\'s node id: 1 to 199' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-bss" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -l new-node -d 'The new node id: 1 to 199' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -l node -d 'The unit\'s node id: 1 to 199' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-nis" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l signal -d 'The signal' -r -f -a "ain0\t''
ain1\t''
ain2\t''
ain3\t''
din\t''
tc0\t''
tc1\t''
vrsin\t''
odsin\t''
dout\t''
pwmout0\t''
pwmout1\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l id -d 'Its new id: 0C8 to 76B in hex' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l node -d 'The unit\'s node id: 1 to 199' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l allow-used-id -d 'Go ahead even if the id is in other use'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-sis" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -l distribution -d 'The code, 0 being the standard one: 0 to 240' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -l node -d 'The unit\'s node id: 1 to 199' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dss" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l id -d 'The output\'s CAN id, if neither the default nor --config has it: 0C8 to 76B in hex' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l source -d 'Our own node id: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l counter -d 'The message code of the first frame; by default it counts on from the last run' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l duration -d 'Repeat for this long, every 20ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l node -d 'The unit\'s node id: 1 to 199' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l allow-used-id -d 'Go ahead even if the id is in other use'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-dout" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l signal -d 'The output' -r -f -a "pwmout0\t''
pwmout1\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l id -d 'The output\'s CAN id, if neither the default nor --config has it: 0C8 to 76B in hex' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l source -d 'Our own node id: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l counter -d 'The message code of the first frame; by default it counts on from the last run' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l duration -d 'Repeat for this long, every 20ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l node -d 'The unit\'s node id: 1 to 199' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l allow-used-id -d 'Go ahead even if the id is in other use'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mdiu-pwm" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l node -d 'The node id, 0 being every node: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l channel -d 'The service channel: 0 to 35, or 100 to 115' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-ids" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l node -d 'The node id: 1 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l id -d 'The message\'s id: 000 to 7EF in hex' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l interval -d 'The time between its frames: 0 to 32767 ms' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l channel -d 'The service channel: 0 to 35, or 100 to 115' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-tis" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l node -d 'The node id: 1 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l security-code -d 'The maker\'s code: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l channel -d 'The service channel: 0 to 35, or 100 to 115' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-fps" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l node -d 'The node id, 0 being every node: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l channel -d 'The service channel: 0 to 35, or 100 to 115' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-sts" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l node -d 'The node id: 1 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l bitrate -d 'The new bit rate: 1000000, 500000, 250000 or 125000 bit/s' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l channel -d 'The service channel: 0 to 35, or 100 to 115' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-bss" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l node -d 'The node id: 1 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l new-node -d 'The new node id: 1 to 199' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l channel -d 'The service channel: 0 to 35, or 100 to 115' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-nis" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l node -d 'The node id: 1 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l message-number -d 'The message: 0 to 65535' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l id -d 'Its new id: 000 to 7EF in hex' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l channel -d 'The service channel: 0 to 35, or 100 to 115' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l allow-used-id -d 'Go ahead even if the id is in other use'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-css" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l node -d 'The node id: 1 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l distribution -d 'The code, 0 being the standard one: 0 to 240' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l channel -d 'The service channel: 0 to 35, or 100 to 115' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from canaerospace-dss" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l node -d 'The node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l type -d 'The value\'s type, if not the dictionary\'s' -r -f -a "u8\t''
u16\t''
u24\t''
u32\t''
u64\t''
i8\t''
i16\t''
i24\t''
i32\t''
i64\t''
f32\t''
f64\t''
bool\t''
string\t''
hex\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -s o -l output -d 'Write the value\'s bytes to this file, or `-` for standard output' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l block -d 'Use a block transfer, with a CRC'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l force -d 'Overwrite that file if it exists'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-read" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l node -d 'The node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l type -d 'The value\'s type, if not the dictionary\'s' -r -f -a "u8\t''
u16\t''
u24\t''
u32\t''
u64\t''
i8\t''
i16\t''
i24\t''
i32\t''
i64\t''
f32\t''
f64\t''
bool\t''
string\t''
hex\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l file -d 'Take the value\'s bytes from this file, or `-` for standard input' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l block -d 'Use a block transfer, with a CRC'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-write" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l node -d 'The node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -s o -l output -d 'The file to write, or `-` for standard output' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l force -d 'Replace that file if it exists'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l allow-incomplete -d 'Save it even if the node is too busy to give some of its settings'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-dump" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l node -d 'The node id, if not the one that the file names: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l include -d 'Take these objects for settings, though they may be commands or set points' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l allow-incomplete -d 'Use a file even if a part of it seems to be missing'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-diff" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l node -d 'The node id, if not the one that the file names: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l include -d 'Take these objects for settings, though they may be commands or set points' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l allow-incomplete -d 'Use a file even if a part of it seems to be missing'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l store -d 'Have the node store its settings afterwards, through object 0x1010'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l allow-other-device -d 'Go ahead even if the node is another product than the file\'s'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sdo-restore" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -l node -d 'The node id, 0 being every node: 0 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from nmt" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l counter -d 'The counter of a single frame: 1 to 240' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l duration -d 'Repeat for this long, every 100ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from sync" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l node -d 'Only the node that has this id now, rather than every node: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l identity -d 'Only the node with this identity' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-inquire" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l new-node -d 'The new node id: 1 to 127, unconfigured' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l node -d 'Only the node that has this id now, rather than every node: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l identity -d 'Only the node with this identity' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l no-save -d 'Do not save the setting in the node'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l allow-used-id -d 'Go ahead even if another node has that id'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-node-id" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l bitrate -d 'The new bit rate: 1000000, 800000, 500000, 250000, 125000, 50000, 20000 or 10000 bit/s, or automatic' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l activate -d 'Switch now, with this much silence before and after: 0 to 65535 ms' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l node -d 'Only the node that has this id now, rather than every node: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l identity -d 'Only the node with this identity' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l no-save -d 'Do not save the setting in the node'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-bitrate" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from lss-switch" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l instance -d 'Which one of that type: 1 to 15' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l resolution -d 'The power of ten of one step, as in sub-index 3' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l source -d 'Our node id, for a broadcast (SAM): 1 to 126' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l node -d 'Address this XDi (DAM) instead: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l rpdo -d 'The RPDO on which that XDi takes DAM: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l duration -d 'Repeat for this long, every 100ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l allow-other-device -d 'Send without first finding out whether a node other than an XDi has this number'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-value" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l instance -d 'Which one of that type: 1 to 15' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l resolution -d 'The power of ten of one step, as in sub-index 3' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l source -d 'Our node id, for a broadcast (SAM): 1 to 126' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l node -d 'Address this XDi (DAM) instead: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l rpdo -d 'The RPDO on which that XDi takes DAM: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l duration -d 'Repeat for this long, every 100ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l allow-other-device -d 'Send without first finding out whether a node other than an XDi has this number'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-set-point" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l instance -d 'Which one of that type: 1 to 15' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l resolution -d 'The power of ten of one step, as in sub-index 3' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l band -d 'The band: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l low -d 'Where it starts, in the data type\'s unit' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l high -d 'Where it ends' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l source -d 'Our node id, for a broadcast (SAM): 1 to 126' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l node -d 'Address this XDi (DAM) instead: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l rpdo -d 'The RPDO on which that XDi takes DAM: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l clear -d 'Take the band away'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l allow-other-device -d 'Send without first finding out whether a node other than an XDi has this number'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-band" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l group -d 'The dimmer group, 0 being the local one: 0 to 9' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l palette -d 'The colours' -r -f -a "day\t''
night\t''
dusk\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l source -d 'Our node id, for a broadcast (SAM): 1 to 126' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l node -d 'Address this XDi (DAM) instead: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l rpdo -d 'The RPDO on which that XDi takes DAM: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l duration -d 'Repeat for this long, every 100ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l allow-other-device -d 'Send without first finding out whether a node other than an XDi has this number'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-dimmer" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l instance -d 'The group: 1 to 15' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l source -d 'Our node id, for a broadcast (SAM): 1 to 126' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l node -d 'Address this XDi (DAM) instead: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l rpdo -d 'The RPDO on which that XDi takes DAM: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l duration -d 'Repeat for this long, every 100ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l allow-other-device -d 'Send without first finding out whether a node other than an XDi has this number'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-flags" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l id -d 'The PDO\'s id in hex, if not that of DEIF\'s standard libraries' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l duration -d 'Repeat for this long, every 100ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-pdo" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l node -d 'The XDi\'s node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-identify" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l list -d 'Which one of that kind on the indicator: 1 to 31' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l node -d 'The XDi\'s node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-list-text" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -l node -d 'The XDi\'s node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-unlock" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -l node -d 'The XDi\'s node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-lock" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -l node -d 'The XDi\'s node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-rotate" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l list -d 'Which one of that kind on the indicator: 1 to 31' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l node -d 'The XDi\'s node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l custom -d 'Count the custom lines, not the fixed ones'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-select-text" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l list -d 'Which one of that kind on the indicator: 1 to 31' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l line -d 'The custom line to write: 1 to 32' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l node -d 'The XDi\'s node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l next-free -d 'Write the first custom line that is not in use'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write-text" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l list -d 'Which one of that kind on the indicator: 1 to 31' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l node -d 'The XDi\'s node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-hide-text" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l type -d 'The value\'s type, if not the dictionary\'s' -r -f -a "u8\t''
u16\t''
u24\t''
u32\t''
u64\t''
i8\t''
i16\t''
i24\t''
i32\t''
i64\t''
f32\t''
f64\t''
bool\t''
string\t''
hex\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l node -d 'The XDi\'s node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-write" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -l node -d 'The XDi\'s node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-save" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -l node -d 'The XDi\'s node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-restore" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l profile -d 'The product profile (PP): 1 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l indicator -d 'The virtual indicator (VI): 1 to 65534' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l setup -d 'Its setup (VS): 1 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l product -d 'Go ahead only if the XDi has this' -r -f -a "xdi96\t''
xdi144\t''
xdi192\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l performance -d 'Go ahead only if the XDi has this' -r -f -a "single\t''
dual\t''
multi\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l library-owner -d 'Go ahead only if the XDi has this: 0 to 4294967295' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l library-number -d 'Go ahead only if the XDi has this: 0 to 4294967295' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l library-version -d 'Go ahead only if the XDi has this: 0 to 4294967295' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l wait -d 'How long the XDi may take to restart' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l node -d 'The XDi\'s node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l upside-down -d 'The XDi is mounted upside down'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l allow-draft -d 'Accept a library that is not approved'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l allow-other-department -d 'Accept a DEIF product whose vendor id is not that of an XDi'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from xdi-setup" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l node -d 'The unit\'s address: 0 to 65534' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-measurements" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l node -d 'The unit\'s address: 0 to 65534' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-get" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -l node -d 'The unit\'s address: 0 to 65534' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-set" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -l node -d 'The unit\'s address: 0 to 65534' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-output" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -l node -d 'The unit\'s address: 0 to 65534' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-reset" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l node -d 'The unit\'s address: 0 to 65534' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-serial" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l node -d 'The unit\'s address: 0 to 65534' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-firmware" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from pdu-discover" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -l allow-several -d 'Go ahead even if more than one such device is heard'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-sensor-address" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l roll -d 'The bank angle: -180.0 to 180.0 deg' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l pitch -d 'The pitch: -90.0 to 90.0 deg' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l yaw -d 'The yaw: 0.0 to 359.9 deg' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l speed -d 'The ground speed: 0 to 1000 mph' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l duration -d 'Repeat for this long, every 100ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-attitude" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ahrs" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-compass-mode" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l motor-timeout -d 'When the motor gives up: 0.1 to 25.5 s, none' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l direction -d 'The motor\'s direction: 0 to 1' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l power -d 'Its power: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-position" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l time -d 'For how long: 0.0 to 2.55 s' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l direction -d 'The motor\'s direction: 0 to 1' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l power -d 'Its power: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-pulse" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-preset" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-settings" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-diagnostics" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-motor-setup" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -l new-node -d 'The new number: 1 to 16, unassigned' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -l allow-several -d 'Go ahead even if more than one such device is heard'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo-number" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l position -d 'The target: 0 to 4095' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l torque -d 'The torque setting: 0 to 15' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l node -d 'Which servo: 1 to 16' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l duration -d 'Repeat for this long, every 60ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l engage -d 'Engage the servo, until the command stops'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-servo" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l node -d 'Which rdac: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibration" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -l node -d 'Which rdac: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-calibrate" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -l node -d 'Which rdac: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-rdac-save" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l node -d 'Which ecb: 1 to 8' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-settings" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -l breaker -d 'The breaker: 1 to 8' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -l node -d 'Which ecb: 1 to 8' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-switch" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -l breaker -d 'The breaker: 1 to 8' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -l node -d 'Which ecb: 1 to 8' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-current" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -l breaker -d 'The breaker: 1 to 8' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -l node -d 'Which ecb: 1 to 8' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-trip-time" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -l node -d 'Which ecb: 1 to 8' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -l node -d 'Which ecb: 1 to 8' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-ecb-wigwag-time" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -l node -d 'Which extender: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-outputs" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l port -d 'The port: 1 to 5' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l baud-rate -d 'Its speed: 0 to 16777215 bit/s' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l stop-bits -d 'The stop bits: 0.5 to 2.0' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l parity -d 'The parity' -r -f -a "none\t''
even\t''
odd\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l data-bits -d 'The data bits: 8 to 8' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l receive-timeout -d 'Forward what has come after this much silence: 0.0 to 63.75 ms' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l threshold -d 'Or once this much has come: 0 to 255 B' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l node -d 'Which extender: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-port" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l port -d 'The port: 1 to 5' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l node -d 'Which extender: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l crlf -d 'End it with CR and LF'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-write" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -l new-node -d 'The new number: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -l node -d 'Which extender: 1 to 4' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-extender-number" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l mode -d 'The mode' -r -f -a "off\t''
standby\t''
ground\t''
on\t''
alt\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l squawk -d 'The code: four octal digits' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l icao-address -d 'The aircraft\'s address: six hex digits' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l aircraft-id -d 'The registration or flight number: up to 8 letters and digits' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l altitude -d 'The pressure altitude: -327680 to 327670 ft' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l category -d 'The aircraft\'s category: 0 to 31' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l size-code -d 'Its length and width code: 0 to 7' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l speed-class -d 'Its top speed' -r -f -a "unknown\t''
up_to_75_kn\t''
up_to_150_kn\t''
up_to_300_kn\t''
up_to_600_kn\t''
up_to_1200_kn\t''
over_1200_kn\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l ident -d 'Squawk ident'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l in-flight -d 'The aircraft is in flight'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l adsb-in -d 'It can show ADS-B traffic'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-transponder" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l latitude -d 'North is positive: -90.0 to 90.0 deg' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l longitude -d 'East is positive: -180.0 to 180.0 deg' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l altitude -d 'Above mean sea level: -5000 to 322675 ft' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l utc -d 'The time, as HH:MM:SS; it does not advance' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l gps-fix -d 'The code of the fix: 0 to 3' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l satellites -d 'The satellites tracked: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l track -d 'The track: 0.0 to 359.9 deg' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l ground-speed -d 'The ground speed: 0.0 to 6553.5 kn' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l geoid-height -d 'The height of the geoid: -5000 to 322675 ft' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from mgl-squitter" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l node -d 'The address to ask, 255 being everyone: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l source -d 'Our own address, which is not claimed: 0 to 254' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-request" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l source -d 'Our own address, which is not claimed: 0 to 254' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from j1939-names" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l node -d 'The unit\'s address: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l unit-pin -d 'Find the unit by its product identification number, such as 1032AE100801035' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l source -d 'Our own address, which is not claimed: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l allow-other-device -d 'Go ahead even if the node is another maker\'s'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-faults" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l node -d 'The unit\'s address: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l unit-pin -d 'Find the unit by its product identification number, such as 1032AE100801035' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l source -d 'Our own address, which is not claimed: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l allow-other-device -d 'Go ahead even if the node is another maker\'s'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-firmware" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l node -d 'The unit\'s address: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l unit-pin -d 'Find the unit by its product identification number, such as 1032AE100801035' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l source -d 'Our own address, which is not claimed: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l allow-other-device -d 'Go ahead even if the node is another maker\'s'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-pcode" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l node -d 'The unit\'s address: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l unit-pin -d 'Find the unit by its product identification number, such as 1032AE100801035' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l source -d 'Our own address, which is not claimed: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l allow-other-device -d 'Go ahead even if the node is another maker\'s'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-config" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l node -d 'The unit\'s address: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l unit-pin -d 'Find the unit by its product identification number, such as 1032AE100801035' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l source -d 'Our own address, which is not claimed: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l allow-other-device -d 'Go ahead even if the node is another maker\'s'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-vista" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l node -d 'The unit\'s address: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l unit-pin -d 'Find the unit by its product identification number, such as 1032AE100801035' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l source -d 'Our own address, which is not claimed: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l allow-other-device -d 'Go ahead even if the node is another maker\'s'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-zero-axes" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l node -d 'The unit\'s address: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l unit-pin -d 'Find the unit by its product identification number, such as 1032AE100801035' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l source -d 'Our own address, which is not claimed: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l allow-other-device -d 'Go ahead even if the node is another maker\'s'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-reset" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l node -d 'The unit\'s address: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l unit-pin -d 'Find the unit by its product identification number, such as 1032AE100801035' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l source -d 'Our own address, which is not claimed: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l allow-other-device -d 'Go ahead even if the node is another maker\'s'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-setup-mode" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l duration -d 'Repeat for this long, every 100ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l node -d 'The unit\'s address: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l unit-pin -d 'Find the unit by its product identification number, such as 1032AE100801035' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l source -d 'Our own address, which is not claimed: 0 to 253' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l allow-other-sender -d 'Go ahead even if another controller sends it permissives'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l allow-other-device -d 'Go ahead even if the node is another maker\'s'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-permissives" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l x -d 'Right, or left if negative: -100 to 100 %' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l y -d 'Forward, which lowers the nozzle, or back if negative: -100 to 100 %' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l switch -d 'The switches to hold: 1 to 12' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l source -d 'The joystick\'s address: 0x33 to 0x38; a lower one overrides a higher one' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l duration -d 'Repeat for this long, every 50ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l allow-other-sender -d 'Go ahead even if another node sends from that address'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-joystick" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l grip-x -d 'Rotation, 100 % being 175 degrees: -100 to 100 %' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l grip-y -d 'Elevation, 100 % being 90 degrees: -100 to 100 %' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l grip-theta -d 'The third axis: -100 to 100 %' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l switch -d 'The switches to hold: 13 to 16' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l source -d 'The joystick\'s address: 0x33 to 0x38; a lower one overrides a higher one' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l duration -d 'Repeat for this long, every 50ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l allow-other-sender -d 'Go ahead even if another node sends from that address'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from akron-aim" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l node -d 'The node to ask, instead of each that is heard: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l source -d 'Our own node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-info" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l node -d 'The node to ask: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l source -d 'Our own node id: 1 to 127' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from dronecan-params" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l node -d 'The ECU: its reply id, 0x7E8 to 0x7EF, or its address on 29-bit ids [default: every ECU]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l request-id -d 'For an ECU on other ids: the hex id that it listens to' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l reply-id -d 'The hex id that it replies on' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l address -d 'With extended addressing, the first byte of our frames: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l padding -d 'The byte that fills our frames, or `none`' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l fd -d 'Send CAN FD frames'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l extended-ids -d 'Ask every ECU on 29-bit ids'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-read" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l node -d 'The ECU: its reply id, 0x7E8 to 0x7EF, or its address on 29-bit ids [default: every ECU]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l request-id -d 'For an ECU on other ids: the hex id that it listens to' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l reply-id -d 'The hex id that it replies on' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l address -d 'With extended addressing, the first byte of our frames: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l padding -d 'The byte that fills our frames, or `none`' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l fd -d 'Send CAN FD frames'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l extended-ids -d 'Ask every ECU on 29-bit ids'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from obd-faults" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l node -d 'The ECU: its reply id, 0x7E8 to 0x7EF, or its address on 29-bit ids [default: 0x7E8]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l request-id -d 'For an ECU on other ids: the hex id that it listens to' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l reply-id -d 'The hex id that it replies on' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l address -d 'With extended addressing, the first byte of our frames: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l padding -d 'The byte that fills our frames, or `none`' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l fd -d 'Send CAN FD frames'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-read" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l status-mask -d 'Codes with any of these status bits: 1 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l node -d 'The ECU: its reply id, 0x7E8 to 0x7EF, or its address on 29-bit ids [default: 0x7E8]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l request-id -d 'For an ECU on other ids: the hex id that it listens to' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l reply-id -d 'The hex id that it replies on' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l address -d 'With extended addressing, the first byte of our frames: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l padding -d 'The byte that fills our frames, or `none`' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l fd -d 'Send CAN FD frames'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from uds-faults" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -l node -d 'The unit\'s number, instead of :N' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -s o -l output -d 'The file to write, or `-` for standard output' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -l force -d 'Replace that file if it exists'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-dump" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l node -d 'The unit\'s number, if not the one that the file names' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l duration -d 'Repeat for this long, every 1000ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-diff" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -l node -d 'The unit\'s number, if not the one that the file names' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -l store -d 'Have an RDAC save its calibration to flash afterwards'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from settings-restore" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l source -d 'J1939: our address, if not the file\'s: 0 to 254' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l node -d 'J1939: the destination, if not the file\'s, 255 being everyone: 0 to 255' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l priority -d 'J1939: the priority, if not the file\'s: 0 to 7' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l duration -d 'Repeat for this long: at --every, else at the file\'s cycle time, else every 100ms' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l ignore-ranges -d 'Take values outside the file\'s minimum and maximum, if they fit the bits'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from message" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -l every -d 'Repeat at this interval, until Ctrl-C or --duration' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -l duration -d 'Repeat for this long, every 100ms unless --every is given' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -s i -l interface -d 'The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -l timeout -d 'How long to wait for each reply, and for room in the transmit queue' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -l json -d 'Print the records of `monitor --json`'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -s y -l yes -d 'Do not ask before a request that could move, cut, reset or reprogram something'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -l dry-run -d 'Open nothing, and print the frames that it would start with in cansend syntax'
complete -c canscope -n "__fish_canscope_using_subcommand send; and __fish_seen_subcommand_from raw" -s h -l help -d 'Print help'
complete -c canscope -n "__fish_canscope_using_subcommand record" -s o -l output -d 'The log to write: .log (candump), .asc or .pcapng, with .gz to compress; `-` for standard output' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand record" -l format -d 'The format, whatever the file\'s name says' -r -f -a "candump\t'As `candump -l` writes, for canplayer'
asc\t'Vector ASC'
pcapng\t'For Wireshark'"
complete -c canscope -n "__fish_canscope_using_subcommand record" -l rotate -d 'Start a new log at this size before compression, as in 500k, 100M or 2G' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l rotate-every -d 'Start a new log after this long, as in 10m or 1h, by the frames\' clock' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l keep -d 'Delete this recording\'s oldest parts, so that together they take no more than this on the disk' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l csv-id -d 'How a CSV file writes its ids, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand record" -l csv-data -d 'How a CSV file writes its data bytes, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand record" -l csv-time -d 'The unit of a CSV file\'s times, if it does not tell' -r -f -a "s\t''
ms\t''
us\t''
ns\t''
days\t''"
complete -c canscope -n "__fish_canscope_using_subcommand record" -l csv-id-bits -d 'The width of a CSV file\'s ids up to 7FF, if it does not tell' -r -f -a "11\t''
29\t''"
complete -c canscope -n "__fish_canscope_using_subcommand record" -l id -d 'Only these hex ids: 5DC, 200-20F, or candump\'s 120:7F0 and 120~7F0' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l only -d 'Only this protocol, device or message, or a path such as canopen:6.heartbeat; * and ? are wildcards' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l node -d 'Only frames of this node or address' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l from -d 'Begin a log at this time: 22:15:05, \'2026-03-14 22:15\', epoch seconds, or +90s or +2d from its start' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l to -d 'End a log at this time' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -s n -l count -d 'Stop after this many frames have passed the filters' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l duration -d 'Stop after this long, as in 200ms, 5s or 2m; a log goes by its timestamps' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand record" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand record" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand record" -l trigger -d 'Keep only the frames around this: a condition such as emergency or \'engine_speed > 3000\', `problem`, or SIGUSR1, which always triggers; may be repeated' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l before -d 'How much to keep before each trigger, up to 262,144 frames [default: 30s]' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l after -d 'How much to keep after each trigger [default: 30s]' -r
complete -c canscope -n "__fish_canscope_using_subcommand record" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand record" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand record" -l force -d 'Overwrite the log if it exists; one with parts loses them all'
complete -c canscope -n "__fish_canscope_using_subcommand record" -l resume -d 'Go on after the last part of an earlier run'
complete -c canscope -n "__fish_canscope_using_subcommand record" -l strict -d 'Fail on a bad log line instead of warning'
complete -c canscope -n "__fish_canscope_using_subcommand record" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand convert" -s o -l output -d 'The log to write: .log (candump), .asc or .pcapng, with .gz to compress; `-` for standard output' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l format -d 'The format, whatever the file\'s name says' -r -f -a "candump\t'As `candump -l` writes, for canplayer'
asc\t'Vector ASC'
pcapng\t'For Wireshark'"
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l rotate -d 'Start a new log at this size before compression, as in 500k, 100M or 2G' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l rotate-every -d 'Start a new log after this long, as in 10m or 1h, by the frames\' clock' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l keep -d 'Delete this recording\'s oldest parts, so that together they take no more than this on the disk' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l csv-id -d 'How a CSV file writes its ids, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l csv-data -d 'How a CSV file writes its data bytes, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l csv-time -d 'The unit of a CSV file\'s times, if it does not tell' -r -f -a "s\t''
ms\t''
us\t''
ns\t''
days\t''"
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l csv-id-bits -d 'The width of a CSV file\'s ids up to 7FF, if it does not tell' -r -f -a "11\t''
29\t''"
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l id -d 'Only these hex ids: 5DC, 200-20F, or candump\'s 120:7F0 and 120~7F0' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l only -d 'Only this protocol, device or message, or a path such as canopen:6.heartbeat; * and ? are wildcards' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l node -d 'Only frames of this node or address' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l from -d 'Begin a log at this time: 22:15:05, \'2026-03-14 22:15\', epoch seconds, or +90s or +2d from its start' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l to -d 'End a log at this time' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -s n -l count -d 'Stop after this many frames have passed the filters' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l duration -d 'Stop after this long, as in 200ms, 5s or 2m; a log goes by its timestamps' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l trigger -d 'Keep only the frames around this: a condition such as emergency or \'engine_speed > 3000\', `problem`, or SIGUSR1, which always triggers; may be repeated' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l before -d 'How much to keep before each trigger, up to 262,144 frames [default: 30s]' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l after -d 'How much to keep after each trigger [default: 30s]' -r
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l force -d 'Overwrite the log if it exists; one with parts loses them all'
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l resume -d 'Go on after the last part of an earlier run'
complete -c canscope -n "__fish_canscope_using_subcommand convert" -l strict -d 'Fail on a bad log line instead of warning'
complete -c canscope -n "__fish_canscope_using_subcommand convert" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand replay" -s i -l interface -d 'The interface to send on [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l speed -d 'Play this many times faster; 0.5 is half speed' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l channel -d 'Only frames that the log took from this interface or channel' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l timeout -d 'How long to wait for a bus that takes no frames' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l csv-id -d 'How a CSV file writes its ids, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l csv-data -d 'How a CSV file writes its data bytes, if it does not tell' -r -f -a "hex\t''
dec\t''"
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l csv-time -d 'The unit of a CSV file\'s times, if it does not tell' -r -f -a "s\t''
ms\t''
us\t''
ns\t''
days\t''"
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l csv-id-bits -d 'The width of a CSV file\'s ids up to 7FF, if it does not tell' -r -f -a "11\t''
29\t''"
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l id -d 'Only these hex ids: 5DC, 200-20F, or candump\'s 120:7F0 and 120~7F0' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l only -d 'Only this protocol, device or message, or a path such as canopen:6.heartbeat; * and ? are wildcards' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l node -d 'Only frames of this node or address' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l from -d 'Begin a log at this time: 22:15:05, \'2026-03-14 22:15\', epoch seconds, or +90s or +2d from its start' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l to -d 'End a log at this time' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -s n -l count -d 'Stop after this many frames have passed the filters' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l duration -d 'Stop after this long, as in 200ms, 5s or 2m; a log goes by its timestamps' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l protocol -d 'The protocols on the bus, instead of detecting them; a vendor layer implies its protocol' -r -f -a "mgl\t''
canaerospace\t''
canopen\t''
dronecan\t''
pdu\t''
j1939\t''
isotp\t''
mdiu\t''
xdi\t''
cia402\t''
akron\t''
nmea2000\t''
isobus\t''
rvc\t''
obd2\t''
uds\t''"
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l pin -d 'Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l dbc -d 'Decode the messages of this DBC file; a later file wins over an earlier one' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l eds -d 'Name a CANopen node\'s objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l config -d 'Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l loop -d 'Start again at the end, until Ctrl-C, --count or --duration'
complete -c canscope -n "__fish_canscope_using_subcommand replay" -s y -l yes -d 'Do not ask before sending on an interface that is not virtual'
complete -c canscope -n "__fish_canscope_using_subcommand replay" -l strict -d 'Fail on a bad log line instead of warning'
complete -c canscope -n "__fish_canscope_using_subcommand replay" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -s i -l interface -d 'The interface or tcp:// URL to run them on [default: $CANSCOPE_IFACE, else the only CAN interface]' -r
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -l device -d 'Only these built-in devices [default: those of `demo`, or none with --dbc or --eds]' -r -f -a "mdiu\t'An MDIU, CANaerospace node 50'
mgl\t'An EFIS with an AHRS, a compass, RDAC 2, a transponder, two SP10s, an ECB, an extender and a servo'
mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
xdi\t'An XDi, CANopen node 6, and its data source, node 5'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
pdu\t'A 900W PDU at address 2'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
akron\t'An Akron Brass monitor at 0x80 and a joystick at 0x33'
engine\t'A J1939 engine at address 0'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -l fault -d 'Start with this fault, and report it twice a second' -r -f -a "silent-node\t'The XDi\'s data source sends nothing, and the XDi reports its data lost'
emergency\t'The XDi reports that supply 1 is low'
drive-fault\t'The servo drive trips with a following error'
tripped-breaker\t'Breaker 3 of the MGL ECB has tripped'
hot-motor\t'The drone\'s motor controller 23 overheats and reports an error'"
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -l duration -d 'Stop after this long [default: at Ctrl-C]' -r
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -l run -d 'Once ready, run the rest of the line with CANSCOPE_IFACE set, and end when it ends' -r -f -a "(__fish_complete_command)"
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -l dbc -d 'Send each message of this DBC file that has a cycle time, with its start values' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -l sender -d 'Only the messages of this node of the DBC file' -r
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -l set -d 'A number, a label, counter, ramp:0..100:5s, sine:0..100:5s, or a checksum such as sum+id or crc-8/autosar; a line of this form on standard input changes a signal while it runs' -r
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -l eds -d 'Be the CANopen node that this EDS or DCF file describes, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -s y -l yes -d 'Do not ask before sending on an interface that is not virtual'
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -l ignore-ranges -d 'Take values outside the DBC file\'s minimum and maximum, if they fit the bits'
complete -c canscope -n "__fish_canscope_using_subcommand simulate" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand serve" -l listen -d 'Where to listen; port 0 picks a free one [default: 127.0.0.1:29536, and with --run a free port]' -r
complete -c canscope -n "__fish_canscope_using_subcommand serve" -l run -d 'Once ready, run the rest of the line with CANSCOPE_IFACE set, and end when it ends' -r -f -a "(__fish_complete_command)"
complete -c canscope -n "__fish_canscope_using_subcommand serve" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand serve" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand serve" -l allow-send -d 'Let clients transmit on an interface that is not virtual'
complete -c canscope -n "__fish_canscope_using_subcommand serve" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand list" -l dbc -d 'Also list the messages of this DBC file' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand list" -l eds -d 'Also list the PDOs of a CANopen node by this EDS or DCF file, as in 5=drive.eds' -r
complete -c canscope -n "__fish_canscope_using_subcommand list" -l config -d 'Also list what the files and names in this config describe' -r -F
complete -c canscope -n "__fish_canscope_using_subcommand list" -l format -d 'How to print' -r -f -a "text\t'A line per message'
json\t'An object per message, with each field\'s layout'
dbc\t'A database for SavvyCAN, cantools and the like'
markdown\t'A table per protocol'"
complete -c canscope -n "__fish_canscope_using_subcommand list" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand list" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand list" -l json -d 'Print a JSON object per message; short for --format json'
complete -c canscope -n "__fish_canscope_using_subcommand list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand completions" -l color -d 'When to use colour; `auto` also respects NO_COLOR' -r -f -a "auto\t''
always\t''
never\t''"
complete -c canscope -n "__fish_canscope_using_subcommand completions" -l demo-with -d 'Add these devices to the simulated bus `demo`' -r -f -a "mgl-release10\t'SP10 3 and the self-calibrating compass 2, which follow release 10 of MGL\'s protocol'
drive\t'A CiA 402 servo drive, CANopen node 12, and its controller'
drone\t'A quadcopter\'s DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125'
boat\t'A boat\'s NMEA 2000 instruments, engine and AIS receiver, at 0x10 to 0x14'
ecu\t'A car\'s engine ECU on 7E0 and 7E8 with OBD-II and UDS, and a scan tool that polls it'"
complete -c canscope -n "__fish_canscope_using_subcommand completions" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "connect" -d 'Set an adapter up: find the bus\'s bit rate by listening, and bring the link up'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "monitor" -d 'Print one decoded line per frame'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "top" -d 'Show the latest value of every message in a live, full-screen table'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "scan" -d 'Show who is on the bus, and what is wrong'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "check" -d 'Test a bus or a log against expectations, for CI'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "export" -d 'Write a CSV table with a column for each field'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "report" -d 'Write an HTML page of findings, devices and plots, to hand to a colleague'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "explain" -d 'Show a frame bit by bit, under every protocol that fits'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "discover" -d 'Find the signals in frames that nothing explains'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "send" -d 'Send a request, and show the device\'s reply'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "record" -d 'Write frames to a log, or convert one log to another format'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "replay" -d 'Play a log onto an interface with its timing'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "simulate" -d 'Run simulated devices that transmit and answer requests'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "serve" -d 'Share a bus over TCP, or make a virtual one without vcan'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "list" -d 'List the known messages and their fields'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "completions" -d 'Print a completion script for a shell'
complete -c canscope -n "__fish_canscope_using_subcommand help; and not __fish_seen_subcommand_from connect monitor top scan check export report explain discover send record replay simulate serve list completions help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'

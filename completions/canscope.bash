_canscope() {
    local i cur prev opts cmd
    COMPREPLY=()
    if [[ "${BASH_VERSINFO[0]}" -ge 4 ]]; then
        cur="$2"
    else
        cur="${COMP_WORDS[COMP_CWORD]}"
    fi
    prev="$3"
    cmd=""
    opts=""

    for i in "${COMP_WORDS[@]:0:COMP_CWORD}"
    do
        case "${cmd},${i}" in
            ",$1")
                cmd="canscope"
                ;;
            canscope,check)
                cmd="canscope__subcmd__check"
                ;;
            canscope,completions)
                cmd="canscope__subcmd__completions"
                ;;
            canscope,connect)
                cmd="canscope__subcmd__connect"
                ;;
            canscope,convert)
                cmd="canscope__subcmd__record"
                ;;
            canscope,discover)
                cmd="canscope__subcmd__discover"
                ;;
            canscope,explain)
                cmd="canscope__subcmd__explain"
                ;;
            canscope,export)
                cmd="canscope__subcmd__export"
                ;;
            canscope,help)
                cmd="canscope__subcmd__help"
                ;;
            canscope,list)
                cmd="canscope__subcmd__list"
                ;;
            canscope,monitor)
                cmd="canscope__subcmd__monitor"
                ;;
            canscope,record)
                cmd="canscope__subcmd__record"
                ;;
            canscope,replay)
                cmd="canscope__subcmd__replay"
                ;;
            canscope,report)
                cmd="canscope__subcmd__report"
                ;;
            canscope,scan)
                cmd="canscope__subcmd__scan"
                ;;
            canscope,send)
                cmd="canscope__subcmd__send"
                ;;
            canscope,serve)
                cmd="canscope__subcmd__serve"
                ;;
            canscope,simulate)
                cmd="canscope__subcmd__simulate"
                ;;
            canscope,top)
                cmd="canscope__subcmd__top"
                ;;
            canscope__subcmd__help,check)
                cmd="canscope__subcmd__help__subcmd__check"
                ;;
            canscope__subcmd__help,completions)
                cmd="canscope__subcmd__help__subcmd__completions"
                ;;
            canscope__subcmd__help,connect)
                cmd="canscope__subcmd__help__subcmd__connect"
                ;;
            canscope__subcmd__help,discover)
                cmd="canscope__subcmd__help__subcmd__discover"
                ;;
            canscope__subcmd__help,explain)
                cmd="canscope__subcmd__help__subcmd__explain"
                ;;
            canscope__subcmd__help,export)
                cmd="canscope__subcmd__help__subcmd__export"
                ;;
            canscope__subcmd__help,help)
                cmd="canscope__subcmd__help__subcmd__help"
                ;;
            canscope__subcmd__help,list)
                cmd="canscope__subcmd__help__subcmd__list"
                ;;
            canscope__subcmd__help,monitor)
                cmd="canscope__subcmd__help__subcmd__monitor"
                ;;
            canscope__subcmd__help,record)
                cmd="canscope__subcmd__help__subcmd__record"
                ;;
            canscope__subcmd__help,replay)
                cmd="canscope__subcmd__help__subcmd__replay"
                ;;
            canscope__subcmd__help,report)
                cmd="canscope__subcmd__help__subcmd__report"
                ;;
            canscope__subcmd__help,scan)
                cmd="canscope__subcmd__help__subcmd__scan"
                ;;
            canscope__subcmd__help,send)
                cmd="canscope__subcmd__help__subcmd__send"
                ;;
            canscope__subcmd__help,serve)
                cmd="canscope__subcmd__help__subcmd__serve"
                ;;
            canscope__subcmd__help,simulate)
                cmd="canscope__subcmd__help__subcmd__simulate"
                ;;
            canscope__subcmd__help,top)
                cmd="canscope__subcmd__help__subcmd__top"
                ;;
            canscope__subcmd__send,akron-aim)
                cmd="canscope__subcmd__send__subcmd__akron__subcmd__aim"
                ;;
            canscope__subcmd__send,akron-config)
                cmd="canscope__subcmd__send__subcmd__akron__subcmd__config"
                ;;
            canscope__subcmd__send,akron-faults)
                cmd="canscope__subcmd__send__subcmd__akron__subcmd__faults"
                ;;
            canscope__subcmd__send,akron-firmware)
                cmd="canscope__subcmd__send__subcmd__akron__subcmd__firmware"
                ;;
            canscope__subcmd__send,akron-joystick)
                cmd="canscope__subcmd__send__subcmd__akron__subcmd__joystick"
                ;;
            canscope__subcmd__send,akron-pcode)
                cmd="canscope__subcmd__send__subcmd__akron__subcmd__pcode"
                ;;
            canscope__subcmd__send,akron-permissives)
                cmd="canscope__subcmd__send__subcmd__akron__subcmd__permissives"
                ;;
            canscope__subcmd__send,akron-reset)
                cmd="canscope__subcmd__send__subcmd__akron__subcmd__reset"
                ;;
            canscope__subcmd__send,akron-setup-mode)
                cmd="canscope__subcmd__send__subcmd__akron__subcmd__setup__subcmd__mode"
                ;;
            canscope__subcmd__send,akron-vista)
                cmd="canscope__subcmd__send__subcmd__akron__subcmd__vista"
                ;;
            canscope__subcmd__send,akron-zero-axes)
                cmd="canscope__subcmd__send__subcmd__akron__subcmd__zero__subcmd__axes"
                ;;
            canscope__subcmd__send,canaerospace-bss)
                cmd="canscope__subcmd__send__subcmd__canaerospace__subcmd__bss"
                ;;
            canscope__subcmd__send,canaerospace-css)
                cmd="canscope__subcmd__send__subcmd__canaerospace__subcmd__css"
                ;;
            canscope__subcmd__send,canaerospace-dss)
                cmd="canscope__subcmd__send__subcmd__canaerospace__subcmd__dss"
                ;;
            canscope__subcmd__send,canaerospace-fps)
                cmd="canscope__subcmd__send__subcmd__canaerospace__subcmd__fps"
                ;;
            canscope__subcmd__send,canaerospace-ids)
                cmd="canscope__subcmd__send__subcmd__canaerospace__subcmd__ids"
                ;;
            canscope__subcmd__send,canaerospace-nis)
                cmd="canscope__subcmd__send__subcmd__canaerospace__subcmd__nis"
                ;;
            canscope__subcmd__send,canaerospace-sts)
                cmd="canscope__subcmd__send__subcmd__canaerospace__subcmd__sts"
                ;;
            canscope__subcmd__send,canaerospace-tis)
                cmd="canscope__subcmd__send__subcmd__canaerospace__subcmd__tis"
                ;;
            canscope__subcmd__send,dronecan-info)
                cmd="canscope__subcmd__send__subcmd__dronecan__subcmd__info"
                ;;
            canscope__subcmd__send,dronecan-params)
                cmd="canscope__subcmd__send__subcmd__dronecan__subcmd__params"
                ;;
            canscope__subcmd__send,j1939-names)
                cmd="canscope__subcmd__send__subcmd__j1939__subcmd__names"
                ;;
            canscope__subcmd__send,j1939-request)
                cmd="canscope__subcmd__send__subcmd__j1939__subcmd__request"
                ;;
            canscope__subcmd__send,lss-bitrate)
                cmd="canscope__subcmd__send__subcmd__lss__subcmd__bitrate"
                ;;
            canscope__subcmd__send,lss-inquire)
                cmd="canscope__subcmd__send__subcmd__lss__subcmd__inquire"
                ;;
            canscope__subcmd__send,lss-node-id)
                cmd="canscope__subcmd__send__subcmd__lss__subcmd__node__subcmd__id"
                ;;
            canscope__subcmd__send,lss-switch)
                cmd="canscope__subcmd__send__subcmd__lss__subcmd__switch"
                ;;
            canscope__subcmd__send,mdiu-bss)
                cmd="canscope__subcmd__send__subcmd__mdiu__subcmd__bss"
                ;;
            canscope__subcmd__send,mdiu-dout)
                cmd="canscope__subcmd__send__subcmd__mdiu__subcmd__dout"
                ;;
            canscope__subcmd__send,mdiu-dss)
                cmd="canscope__subcmd__send__subcmd__mdiu__subcmd__dss"
                ;;
            canscope__subcmd__send,mdiu-fps)
                cmd="canscope__subcmd__send__subcmd__mdiu__subcmd__fps"
                ;;
            canscope__subcmd__send,mdiu-ids)
                cmd="canscope__subcmd__send__subcmd__mdiu__subcmd__ids"
                ;;
            canscope__subcmd__send,mdiu-nis)
                cmd="canscope__subcmd__send__subcmd__mdiu__subcmd__nis"
                ;;
            canscope__subcmd__send,mdiu-pwm)
                cmd="canscope__subcmd__send__subcmd__mdiu__subcmd__pwm"
                ;;
            canscope__subcmd__send,mdiu-sis)
                cmd="canscope__subcmd__send__subcmd__mdiu__subcmd__sis"
                ;;
            canscope__subcmd__send,mdiu-sts)
                cmd="canscope__subcmd__send__subcmd__mdiu__subcmd__sts"
                ;;
            canscope__subcmd__send,mdiu-tis)
                cmd="canscope__subcmd__send__subcmd__mdiu__subcmd__tis"
                ;;
            canscope__subcmd__send,message)
                cmd="canscope__subcmd__send__subcmd__message"
                ;;
            canscope__subcmd__send,mgl-ahrs)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__ahrs"
                ;;
            canscope__subcmd__send,mgl-attitude)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__attitude"
                ;;
            canscope__subcmd__send,mgl-compass)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__compass"
                ;;
            canscope__subcmd__send,mgl-compass-mode)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__compass__subcmd__mode"
                ;;
            canscope__subcmd__send,mgl-ecb-settings)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__ecb__subcmd__settings"
                ;;
            canscope__subcmd__send,mgl-ecb-switch)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__ecb__subcmd__switch"
                ;;
            canscope__subcmd__send,mgl-ecb-trip-current)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__ecb__subcmd__trip__subcmd__current"
                ;;
            canscope__subcmd__send,mgl-ecb-trip-time)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__ecb__subcmd__trip__subcmd__time"
                ;;
            canscope__subcmd__send,mgl-ecb-wigwag)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__ecb__subcmd__wigwag"
                ;;
            canscope__subcmd__send,mgl-ecb-wigwag-time)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__ecb__subcmd__wigwag__subcmd__time"
                ;;
            canscope__subcmd__send,mgl-extender-number)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__extender__subcmd__number"
                ;;
            canscope__subcmd__send,mgl-extender-outputs)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__extender__subcmd__outputs"
                ;;
            canscope__subcmd__send,mgl-extender-port)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__extender__subcmd__port"
                ;;
            canscope__subcmd__send,mgl-extender-write)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__extender__subcmd__write"
                ;;
            canscope__subcmd__send,mgl-motor-diagnostics)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__motor__subcmd__diagnostics"
                ;;
            canscope__subcmd__send,mgl-motor-position)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__motor__subcmd__position"
                ;;
            canscope__subcmd__send,mgl-motor-preset)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__motor__subcmd__preset"
                ;;
            canscope__subcmd__send,mgl-motor-pulse)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__motor__subcmd__pulse"
                ;;
            canscope__subcmd__send,mgl-motor-settings)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__motor__subcmd__settings"
                ;;
            canscope__subcmd__send,mgl-motor-setup)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__motor__subcmd__setup"
                ;;
            canscope__subcmd__send,mgl-rdac-calibrate)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__rdac__subcmd__calibrate"
                ;;
            canscope__subcmd__send,mgl-rdac-calibration)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__rdac__subcmd__calibration"
                ;;
            canscope__subcmd__send,mgl-rdac-save)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__rdac__subcmd__save"
                ;;
            canscope__subcmd__send,mgl-sensor-address)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__sensor__subcmd__address"
                ;;
            canscope__subcmd__send,mgl-servo)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__servo"
                ;;
            canscope__subcmd__send,mgl-servo-number)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__servo__subcmd__number"
                ;;
            canscope__subcmd__send,mgl-squitter)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__squitter"
                ;;
            canscope__subcmd__send,mgl-transponder)
                cmd="canscope__subcmd__send__subcmd__mgl__subcmd__transponder"
                ;;
            canscope__subcmd__send,nmt)
                cmd="canscope__subcmd__send__subcmd__nmt"
                ;;
            canscope__subcmd__send,obd-faults)
                cmd="canscope__subcmd__send__subcmd__obd__subcmd__faults"
                ;;
            canscope__subcmd__send,obd-read)
                cmd="canscope__subcmd__send__subcmd__obd__subcmd__read"
                ;;
            canscope__subcmd__send,pdu-discover)
                cmd="canscope__subcmd__send__subcmd__pdu__subcmd__discover"
                ;;
            canscope__subcmd__send,pdu-firmware)
                cmd="canscope__subcmd__send__subcmd__pdu__subcmd__firmware"
                ;;
            canscope__subcmd__send,pdu-get)
                cmd="canscope__subcmd__send__subcmd__pdu__subcmd__get"
                ;;
            canscope__subcmd__send,pdu-measurements)
                cmd="canscope__subcmd__send__subcmd__pdu__subcmd__measurements"
                ;;
            canscope__subcmd__send,pdu-output)
                cmd="canscope__subcmd__send__subcmd__pdu__subcmd__output"
                ;;
            canscope__subcmd__send,pdu-reset)
                cmd="canscope__subcmd__send__subcmd__pdu__subcmd__reset"
                ;;
            canscope__subcmd__send,pdu-serial)
                cmd="canscope__subcmd__send__subcmd__pdu__subcmd__serial"
                ;;
            canscope__subcmd__send,pdu-set)
                cmd="canscope__subcmd__send__subcmd__pdu__subcmd__set"
                ;;
            canscope__subcmd__send,raw)
                cmd="canscope__subcmd__send__subcmd__raw"
                ;;
            canscope__subcmd__send,sdo-diff)
                cmd="canscope__subcmd__send__subcmd__sdo__subcmd__diff"
                ;;
            canscope__subcmd__send,sdo-dump)
                cmd="canscope__subcmd__send__subcmd__sdo__subcmd__dump"
                ;;
            canscope__subcmd__send,sdo-read)
                cmd="canscope__subcmd__send__subcmd__sdo__subcmd__read"
                ;;
            canscope__subcmd__send,sdo-restore)
                cmd="canscope__subcmd__send__subcmd__sdo__subcmd__restore"
                ;;
            canscope__subcmd__send,sdo-write)
                cmd="canscope__subcmd__send__subcmd__sdo__subcmd__write"
                ;;
            canscope__subcmd__send,settings-diff)
                cmd="canscope__subcmd__send__subcmd__settings__subcmd__diff"
                ;;
            canscope__subcmd__send,settings-dump)
                cmd="canscope__subcmd__send__subcmd__settings__subcmd__dump"
                ;;
            canscope__subcmd__send,settings-restore)
                cmd="canscope__subcmd__send__subcmd__settings__subcmd__restore"
                ;;
            canscope__subcmd__send,sync)
                cmd="canscope__subcmd__send__subcmd__sync"
                ;;
            canscope__subcmd__send,uds-faults)
                cmd="canscope__subcmd__send__subcmd__uds__subcmd__faults"
                ;;
            canscope__subcmd__send,uds-read)
                cmd="canscope__subcmd__send__subcmd__uds__subcmd__read"
                ;;
            canscope__subcmd__send,xdi-band)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__band"
                ;;
            canscope__subcmd__send,xdi-dimmer)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__dimmer"
                ;;
            canscope__subcmd__send,xdi-flags)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__flags"
                ;;
            canscope__subcmd__send,xdi-hide-text)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__hide__subcmd__text"
                ;;
            canscope__subcmd__send,xdi-identify)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__identify"
                ;;
            canscope__subcmd__send,xdi-list-text)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__list__subcmd__text"
                ;;
            canscope__subcmd__send,xdi-lock)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__lock"
                ;;
            canscope__subcmd__send,xdi-pdo)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__pdo"
                ;;
            canscope__subcmd__send,xdi-restore)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__restore"
                ;;
            canscope__subcmd__send,xdi-rotate)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__rotate"
                ;;
            canscope__subcmd__send,xdi-save)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__save"
                ;;
            canscope__subcmd__send,xdi-select-text)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__select__subcmd__text"
                ;;
            canscope__subcmd__send,xdi-set-point)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__set__subcmd__point"
                ;;
            canscope__subcmd__send,xdi-setup)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__setup"
                ;;
            canscope__subcmd__send,xdi-unlock)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__unlock"
                ;;
            canscope__subcmd__send,xdi-value)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__value"
                ;;
            canscope__subcmd__send,xdi-write)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__write"
                ;;
            canscope__subcmd__send,xdi-write-text)
                cmd="canscope__subcmd__send__subcmd__xdi__subcmd__write__subcmd__text"
                ;;
            *)
                ;;
        esac
    done

    case "${cmd}" in
        canscope)
            opts="-h -V --color --demo-with --help --version connect monitor top scan check export report explain discover send record convert replay simulate serve list completions help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 1 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__check)
            opts="-e -n -h --expect --json --junit --run --compare --bitrate --strict --csv-id --csv-data --csv-time --csv-id-bits --id --only --node --from --to --count --duration --protocol --pin --dbc --eds --config --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --expect)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -e)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --junit)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --run)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --compare)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bitrate)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --csv-id)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-data)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-time)
                    COMPREPLY=($(compgen -W "s ms us ns days" -- "${cur}"))
                    return 0
                    ;;
                --csv-id-bits)
                    COMPREPLY=($(compgen -W "11 29" -- "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --only)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --from)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --count)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -n)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__completions)
            opts="-h --color --demo-with --help bash elvish fish powershell zsh"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__connect)
            opts="-y -h --bitrate --listen-only --no-listen-only --wait --yes --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --bitrate)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --wait)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__discover)
            opts="-n -h --json --save --force --compare --strict --csv-id --csv-data --csv-time --csv-id-bits --id --only --node --from --to --count --duration --protocol --pin --dbc --eds --config --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --save)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --compare)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --csv-id)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-data)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-time)
                    COMPREPLY=($(compgen -W "s ms us ns days" -- "${cur}"))
                    return 0
                    ;;
                --csv-id-bits)
                    COMPREPLY=($(compgen -W "11 29" -- "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --only)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --from)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --count)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -n)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__explain)
            opts="-h --json --protocol --pin --dbc --eds --config --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__export)
            opts="-f -o -n -h --field --every --as-shown --output --force --strict --csv-id --csv-data --csv-time --csv-id-bits --id --only --node --from --to --count --duration --protocol --pin --dbc --eds --config --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --field)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -f)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --csv-id)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-data)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-time)
                    COMPREPLY=($(compgen -W "s ms us ns days" -- "${cur}"))
                    return 0
                    ;;
                --csv-id-bits)
                    COMPREPLY=($(compgen -W "11 29" -- "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --only)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --from)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --count)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -n)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help)
            opts="connect monitor top scan check export report explain discover send record replay simulate serve list completions help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__check)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__completions)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__connect)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__discover)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__explain)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__export)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__help)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__list)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__monitor)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__record)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__replay)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__report)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__scan)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__send)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__serve)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__simulate)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__help__subcmd__top)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__list)
            opts="-h --dbc --eds --config --json --format --color --demo-with --help mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --format)
                    COMPREPLY=($(compgen -W "text json dbc markdown" -- "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__monitor)
            opts="-n -h --json --format --time --changes --ignore-counters --health --no-health --latency --until --record --force --rotate --rotate-every --keep --resume --strict --csv-id --csv-data --csv-time --csv-id-bits --id --only --node --from --to --count --duration --protocol --pin --dbc --eds --config --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --format)
                    COMPREPLY=($(compgen -W "text json csv" -- "${cur}"))
                    return 0
                    ;;
                --time)
                    COMPREPLY=($(compgen -W "absolute relative delta" -- "${cur}"))
                    return 0
                    ;;
                --latency)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --until)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --record)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rotate)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rotate-every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --csv-id)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-data)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-time)
                    COMPREPLY=($(compgen -W "s ms us ns days" -- "${cur}"))
                    return 0
                    ;;
                --csv-id-bits)
                    COMPREPLY=($(compgen -W "11 29" -- "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --only)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --from)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --count)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -n)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__record)
            opts="-o -n -h --output --format --force --rotate --rotate-every --keep --resume --strict --csv-id --csv-data --csv-time --csv-id-bits --id --only --node --from --to --count --duration --protocol --pin --dbc --eds --config --trigger --before --after --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --format)
                    COMPREPLY=($(compgen -W "candump asc pcapng" -- "${cur}"))
                    return 0
                    ;;
                --rotate)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rotate-every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --csv-id)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-data)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-time)
                    COMPREPLY=($(compgen -W "s ms us ns days" -- "${cur}"))
                    return 0
                    ;;
                --csv-id-bits)
                    COMPREPLY=($(compgen -W "11 29" -- "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --only)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --from)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --count)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -n)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --trigger)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --before)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --after)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__replay)
            opts="-i -y -n -h --interface --speed --loop --channel --timeout --yes --strict --csv-id --csv-data --csv-time --csv-id-bits --id --only --node --from --to --count --duration --protocol --pin --dbc --eds --config --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --speed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --channel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --csv-id)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-data)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-time)
                    COMPREPLY=($(compgen -W "s ms us ns days" -- "${cur}"))
                    return 0
                    ;;
                --csv-id-bits)
                    COMPREPLY=($(compgen -W "11 29" -- "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --only)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --from)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --count)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -n)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__report)
            opts="-o -f -n -h --output --field --force --compare --bitrate --strict --csv-id --csv-data --csv-time --csv-id-bits --id --only --node --from --to --count --duration --protocol --pin --dbc --eds --config --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --field)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -f)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --compare)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bitrate)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --csv-id)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-data)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-time)
                    COMPREPLY=($(compgen -W "s ms us ns days" -- "${cur}"))
                    return 0
                    ;;
                --csv-id-bits)
                    COMPREPLY=($(compgen -W "11 29" -- "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --only)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --from)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --count)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -n)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__scan)
            opts="-n -h --json --all --probe --save --force --compare --bitrate --strict --csv-id --csv-data --csv-time --csv-id-bits --id --only --node --from --to --count --duration --protocol --pin --dbc --eds --config --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --save)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --compare)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bitrate)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --csv-id)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-data)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-time)
                    COMPREPLY=($(compgen -W "s ms us ns days" -- "${cur}"))
                    return 0
                    ;;
                --csv-id-bits)
                    COMPREPLY=($(compgen -W "11 29" -- "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --only)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --from)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --count)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -n)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send)
            opts="-i -y -h --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help mdiu-ids mdiu-tis mdiu-fps mdiu-sts mdiu-bss mdiu-nis mdiu-sis mdiu-dss mdiu-dout mdiu-pwm canaerospace-ids canaerospace-tis canaerospace-fps canaerospace-sts canaerospace-bss canaerospace-nis canaerospace-css canaerospace-dss sdo-read sdo-write sdo-dump sdo-diff sdo-restore nmt sync lss-inquire lss-node-id lss-bitrate lss-switch xdi-value xdi-set-point xdi-band xdi-dimmer xdi-flags xdi-pdo xdi-identify xdi-list-text xdi-unlock xdi-lock xdi-rotate xdi-select-text xdi-write-text xdi-hide-text xdi-write xdi-save xdi-restore xdi-setup pdu-measurements pdu-get pdu-set pdu-output pdu-reset pdu-serial pdu-firmware pdu-discover mgl-sensor-address mgl-attitude mgl-ahrs mgl-compass mgl-compass-mode mgl-motor-position mgl-motor-pulse mgl-motor-preset mgl-motor-settings mgl-motor-diagnostics mgl-motor-setup mgl-servo-number mgl-servo mgl-rdac-calibration mgl-rdac-calibrate mgl-rdac-save mgl-ecb-settings mgl-ecb-switch mgl-ecb-trip-current mgl-ecb-trip-time mgl-ecb-wigwag mgl-ecb-wigwag-time mgl-extender-outputs mgl-extender-port mgl-extender-write mgl-extender-number mgl-transponder mgl-squitter j1939-request j1939-names akron-faults akron-firmware akron-pcode akron-config akron-vista akron-zero-axes akron-reset akron-setup-mode akron-permissives akron-joystick akron-aim dronecan-info dronecan-params obd-read obd-faults uds-read uds-faults settings-dump settings-diff settings-restore message raw"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__akron__subcmd__aim)
            opts="-i -y -h --grip-x --grip-y --grip-theta --switch --source --allow-other-sender --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --grip-x)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grip-y)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grip-theta)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --switch)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__akron__subcmd__config)
            opts="-i -y -h --every --duration --node --unit-pin --source --allow-other-device --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --unit-pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__akron__subcmd__faults)
            opts="-i -y -h --every --duration --node --unit-pin --source --allow-other-device --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --unit-pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__akron__subcmd__firmware)
            opts="-i -y -h --every --duration --node --unit-pin --source --allow-other-device --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --unit-pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__akron__subcmd__joystick)
            opts="-i -y -h --x --y --switch --source --allow-other-sender --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --x)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --y)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --switch)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__akron__subcmd__pcode)
            opts="-i -y -h --every --duration --node --unit-pin --source --allow-other-device --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --unit-pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__akron__subcmd__permissives)
            opts="-i -y -h --every --duration --allow-other-sender --node --unit-pin --source --allow-other-device --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help right left up down none"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --unit-pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__akron__subcmd__reset)
            opts="-i -y -h --node --unit-pin --source --allow-other-device --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --unit-pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__akron__subcmd__setup__subcmd__mode)
            opts="-i -y -h --node --unit-pin --source --allow-other-device --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --unit-pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__akron__subcmd__vista)
            opts="-i -y -h --every --duration --node --unit-pin --source --allow-other-device --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --unit-pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__akron__subcmd__zero__subcmd__axes)
            opts="-i -y -h --node --unit-pin --source --allow-other-device --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --unit-pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__canaerospace__subcmd__bss)
            opts="-i -y -h --node --bitrate --channel --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bitrate)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --channel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__canaerospace__subcmd__css)
            opts="-i -y -h --node --message-number --id --allow-used-id --channel --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --message-number)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --channel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__canaerospace__subcmd__dss)
            opts="-i -y -h --node --distribution --channel --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --distribution)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --channel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__canaerospace__subcmd__fps)
            opts="-i -y -h --node --security-code --channel --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --security-code)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --channel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__canaerospace__subcmd__ids)
            opts="-i -y -h --every --duration --node --channel --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --channel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__canaerospace__subcmd__nis)
            opts="-i -y -h --node --new-node --channel --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --new-node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --channel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__canaerospace__subcmd__sts)
            opts="-i -y -h --every --duration --node --channel --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --channel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__canaerospace__subcmd__tis)
            opts="-i -y -h --node --id --interval --channel --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --interval)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --channel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__dronecan__subcmd__info)
            opts="-i -y -h --node --source --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__dronecan__subcmd__params)
            opts="-i -y -h --node --source --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__j1939__subcmd__names)
            opts="-i -y -h --source --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__j1939__subcmd__request)
            opts="-i -y -h --node --source --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__lss__subcmd__bitrate)
            opts="-i -y -h --bitrate --activate --no-save --node --identity --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --bitrate)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --activate)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --identity)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__lss__subcmd__inquire)
            opts="-i -y -h --node --identity --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --identity)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__lss__subcmd__node__subcmd__id)
            opts="-i -y -h --new-node --no-save --allow-used-id --node --identity --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --new-node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --identity)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__lss__subcmd__switch)
            opts="-i -y -h --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help waiting configuration"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mdiu__subcmd__bss)
            opts="-i -y -h --bitrate --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --bitrate)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mdiu__subcmd__dout)
            opts="-i -y -h --id --source --counter --allow-used-id --every --duration --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help dout0 dout1 dout2 dout3 dout4 dout5 dout6 dout7 none"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --counter)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mdiu__subcmd__dss)
            opts="-i -y -h --distribution --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --distribution)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mdiu__subcmd__fps)
            opts="-i -y -h --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mdiu__subcmd__ids)
            opts="-i -y -h --every --duration --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mdiu__subcmd__nis)
            opts="-i -y -h --new-node --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --new-node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mdiu__subcmd__pwm)
            opts="-i -y -h --signal --id --source --counter --allow-used-id --every --duration --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --signal)
                    COMPREPLY=($(compgen -W "pwmout0 pwmout1" -- "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --counter)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mdiu__subcmd__sis)
            opts="-i -y -h --signal --id --allow-used-id --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --signal)
                    COMPREPLY=($(compgen -W "ain0 ain1 ain2 ain3 din tc0 tc1 vrsin odsin dout pwmout0 pwmout1" -- "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mdiu__subcmd__sts)
            opts="-i -y -h --every --duration --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mdiu__subcmd__tis)
            opts="-i -y -h --signal --interval --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --signal)
                    COMPREPLY=($(compgen -W "ain0 ain1 ain2 ain3 din tc0 tc1 vrsin odsin dout pwmout0 pwmout1 all" -- "${cur}"))
                    return 0
                    ;;
                --interval)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__message)
            opts="-i -y -h --source --node --priority --ignore-ranges --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --priority)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__ahrs)
            opts="-i -y -h --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help level_horizon"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__attitude)
            opts="-i -y -h --roll --pitch --yaw --speed --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --roll)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pitch)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --yaw)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --speed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__compass)
            opts="-i -y -h --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help set_north set_south set_east set_west clear_alignment start_deviation keep_deviation cancel_deviation factory_reset start_calibration store_calibration set_level set_bank_90 set_pitch_90"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__compass__subcmd__mode)
            opts="-i -y -h --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help accelerometer_3d efis_3d"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__ecb__subcmd__settings)
            opts="-i -y -h --every --duration --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__ecb__subcmd__switch)
            opts="-i -y -h --breaker --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help off on"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --breaker)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__ecb__subcmd__trip__subcmd__current)
            opts="-i -y -h --breaker --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --breaker)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__ecb__subcmd__trip__subcmd__time)
            opts="-i -y -h --breaker --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --breaker)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__ecb__subcmd__wigwag)
            opts="-i -y -h --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help off on"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__ecb__subcmd__wigwag__subcmd__time)
            opts="-i -y -h --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__extender__subcmd__number)
            opts="-i -y -h --new-node --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --new-node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__extender__subcmd__outputs)
            opts="-i -y -h --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help output1 output2 output3 output4 output5 none"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__extender__subcmd__port)
            opts="-i -y -h --port --baud-rate --stop-bits --parity --data-bits --receive-timeout --threshold --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --port)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --baud-rate)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --stop-bits)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --parity)
                    COMPREPLY=($(compgen -W "none even odd" -- "${cur}"))
                    return 0
                    ;;
                --data-bits)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --receive-timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threshold)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__extender__subcmd__write)
            opts="-i -y -h --port --crlf --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --port)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__motor__subcmd__diagnostics)
            opts="-i -y -h --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__motor__subcmd__position)
            opts="-i -y -h --motor-timeout --direction --power --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help flaps pitch_trim roll_trim"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --motor-timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --direction)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --power)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__motor__subcmd__preset)
            opts="-i -y -h --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help flaps pitch_trim roll_trim down left mid1 mid2 neutral right up"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__motor__subcmd__pulse)
            opts="-i -y -h --time --direction --power --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help flaps pitch_trim roll_trim"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --time)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --direction)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --power)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__motor__subcmd__settings)
            opts="-i -y -h --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__motor__subcmd__setup)
            opts="-i -y -h --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help flaps_up flaps_mid1 flaps_mid2 flaps_down pitch_up pitch_neutral pitch_down roll_right roll_neutral roll_left flaps_timeout flaps_force flaps_direction pitch_timeout pitch_force pitch_direction roll_timeout roll_force roll_direction"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__rdac__subcmd__calibrate)
            opts="-i -y -h --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help ambient thermocouple analogue map voltage"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__rdac__subcmd__calibration)
            opts="-i -y -h --every --duration --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__rdac__subcmd__save)
            opts="-i -y -h --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__sensor__subcmd__address)
            opts="-i -y -h --allow-several --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__servo)
            opts="-i -y -h --position --torque --engage --node --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --position)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --torque)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__servo__subcmd__number)
            opts="-i -y -h --allow-several --new-node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --new-node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__squitter)
            opts="-i -y -h --latitude --longitude --altitude --utc --gps-fix --satellites --track --ground-speed --geoid-height --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --latitude)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --longitude)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --altitude)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --utc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --gps-fix)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --satellites)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --track)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --ground-speed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --geoid-height)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__mgl__subcmd__transponder)
            opts="-i -y -h --mode --squawk --icao-address --aircraft-id --altitude --category --size-code --speed-class --ident --in-flight --adsb-in --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --mode)
                    COMPREPLY=($(compgen -W "off standby ground on alt" -- "${cur}"))
                    return 0
                    ;;
                --squawk)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --icao-address)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --aircraft-id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --altitude)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --category)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --size-code)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --speed-class)
                    COMPREPLY=($(compgen -W "unknown up_to_75_kn up_to_150_kn up_to_300_kn up_to_600_kn up_to_1200_kn over_1200_kn" -- "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__nmt)
            opts="-i -y -h --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help start stop pre_operational reset_node reset_communication"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__obd__subcmd__faults)
            opts="-i -y -h --node --request-id --reply-id --address --padding --fd --extended-ids --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --request-id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --reply-id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --address)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --padding)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__obd__subcmd__read)
            opts="-i -y -h --node --request-id --reply-id --address --padding --fd --extended-ids --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --request-id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --reply-id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --address)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --padding)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__pdu__subcmd__discover)
            opts="-i -y -h --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__pdu__subcmd__firmware)
            opts="-i -y -h --every --duration --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__pdu__subcmd__get)
            opts="-i -y -h --every --duration --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help avionics_voltage servo_voltage payload_voltage battery_voltage packet_period streamed_packets power_up_state address output_state all"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__pdu__subcmd__measurements)
            opts="-i -y -h --every --duration --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help voltages currents battery_status temperature status"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__pdu__subcmd__output)
            opts="-i -y -h --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help on off"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__pdu__subcmd__reset)
            opts="-i -y -h --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__pdu__subcmd__serial)
            opts="-i -y -h --every --duration --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__pdu__subcmd__set)
            opts="-i -y -h --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help avionics_voltage servo_voltage payload_voltage battery_voltage packet_period streamed_packets power_up_state address"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__raw)
            opts="-i -y -h --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__sdo__subcmd__diff)
            opts="-i -y -h --node --include --allow-incomplete --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --include)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__sdo__subcmd__dump)
            opts="-o -i -y -h --node --output --force --allow-incomplete --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__sdo__subcmd__read)
            opts="-o -i -y -h --node --type --block --output --force --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --type)
                    COMPREPLY=($(compgen -W "u8 u16 u24 u32 u64 i8 i16 i24 i32 i64 f32 f64 bool string hex" -- "${cur}"))
                    return 0
                    ;;
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__sdo__subcmd__restore)
            opts="-i -y -h --node --include --allow-incomplete --store --allow-other-device --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --include)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__sdo__subcmd__write)
            opts="-i -y -h --node --type --block --file --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --type)
                    COMPREPLY=($(compgen -W "u8 u16 u24 u32 u64 i8 i16 i24 i32 i64 f32 f64 bool string hex" -- "${cur}"))
                    return 0
                    ;;
                --file)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__settings__subcmd__diff)
            opts="-i -y -h --node --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__settings__subcmd__dump)
            opts="-o -i -y -h --node --output --force --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__settings__subcmd__restore)
            opts="-i -y -h --node --store --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__sync)
            opts="-i -y -h --counter --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --counter)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__uds__subcmd__faults)
            opts="-i -y -h --status-mask --node --request-id --reply-id --address --padding --fd --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --status-mask)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --request-id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --reply-id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --address)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --padding)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__uds__subcmd__read)
            opts="-i -y -h --node --request-id --reply-id --address --padding --fd --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --request-id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --reply-id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --address)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --padding)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__band)
            opts="-i -y -h --instance --resolution --band --low --high --clear --source --node --rpdo --allow-other-department --allow-other-device --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help azimuth_rudder rudder_percent pitch_angle pitch_percent propeller_rpm propeller_rpm_percent propeller_thrust_percent propeller_power_percent propeller_load_percent engine_rpm engine_rpm_percent engine_thrust_percent engine_power_percent engine_load_percent fuel_consumption fuel_consumption_percent pressure1 pressure2 temperature1 temperature2 ac_power1 ac_power1_percent ac_power2 ac_power2_percent ac_voltage1 ac_voltage2 dc_voltage ac_current1 ac_current2 dc_current frequency_a frequency_b ac_insulation_resistance dc_insulation_resistance dimmer universal0 universal1 universal2 universal3 universal4 universal5 universal6 universal7 speed_through_water"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --instance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --resolution)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --band)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --low)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --high)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rpdo)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__dimmer)
            opts="-i -y -h --group --palette --source --node --rpdo --allow-other-department --allow-other-device --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --group)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --palette)
                    COMPREPLY=($(compgen -W "day night dusk" -- "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rpdo)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__flags)
            opts="-i -y -h --instance --source --node --rpdo --allow-other-department --allow-other-device --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --instance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rpdo)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__hide__subcmd__text)
            opts="-i -y -h --list --node --allow-other-department --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help headline label unit"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --list)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__identify)
            opts="-i -y -h --every --duration --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__list__subcmd__text)
            opts="-i -y -h --list --every --duration --node --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help headline label unit"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --list)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__lock)
            opts="-i -y -h --node --allow-other-department --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__pdo)
            opts="-i -y -h --id --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__restore)
            opts="-i -y -h --node --allow-other-department --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__rotate)
            opts="-i -y -h --node --allow-other-department --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help normal upside_down"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__save)
            opts="-i -y -h --node --allow-other-department --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__select__subcmd__text)
            opts="-i -y -h --list --custom --node --allow-other-department --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help headline label unit"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --list)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__set__subcmd__point)
            opts="-i -y -h --instance --resolution --source --node --rpdo --allow-other-department --allow-other-device --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help azimuth_rudder rudder_percent pitch_angle pitch_percent propeller_rpm propeller_rpm_percent propeller_thrust_percent propeller_power_percent propeller_load_percent engine_rpm engine_rpm_percent engine_thrust_percent engine_power_percent engine_load_percent fuel_consumption fuel_consumption_percent pressure1 pressure2 temperature1 temperature2 ac_power1 ac_power1_percent ac_power2 ac_power2_percent ac_voltage1 ac_voltage2 dc_voltage ac_current1 ac_current2 dc_current frequency_a frequency_b ac_insulation_resistance dc_insulation_resistance dimmer universal0 universal1 universal2 universal3 universal4 universal5 universal6 universal7 speed_through_water"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --instance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --resolution)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rpdo)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__setup)
            opts="-i -y -h --profile --indicator --setup --upside-down --product --performance --library-owner --library-number --library-version --allow-draft --wait --node --allow-other-department --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --profile)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --indicator)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --setup)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --product)
                    COMPREPLY=($(compgen -W "xdi96 xdi144 xdi192" -- "${cur}"))
                    return 0
                    ;;
                --performance)
                    COMPREPLY=($(compgen -W "single dual multi" -- "${cur}"))
                    return 0
                    ;;
                --library-owner)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --library-number)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --library-version)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --wait)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__unlock)
            opts="-i -y -h --node --allow-other-department --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__value)
            opts="-i -y -h --instance --resolution --source --node --rpdo --allow-other-department --allow-other-device --every --duration --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help azimuth_rudder rudder_percent pitch_angle pitch_percent propeller_rpm propeller_rpm_percent propeller_thrust_percent propeller_power_percent propeller_load_percent engine_rpm engine_rpm_percent engine_thrust_percent engine_power_percent engine_load_percent fuel_consumption fuel_consumption_percent pressure1 pressure2 temperature1 temperature2 ac_power1 ac_power1_percent ac_power2 ac_power2_percent ac_voltage1 ac_voltage2 dc_voltage ac_current1 ac_current2 dc_current frequency_a frequency_b ac_insulation_resistance dc_insulation_resistance dimmer universal0 universal1 universal2 universal3 universal4 universal5 universal6 universal7 speed_through_water"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --instance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --resolution)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --source)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rpdo)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__write)
            opts="-i -y -h --type --node --allow-other-department --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --type)
                    COMPREPLY=($(compgen -W "u8 u16 u24 u32 u64 i8 i16 i24 i32 i64 f32 f64 bool string hex" -- "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__send__subcmd__xdi__subcmd__write__subcmd__text)
            opts="-i -y -h --list --line --next-free --node --allow-other-department --color --demo-with --interface --timeout --json --yes --dry-run --protocol --pin --dbc --eds --config --help headline label unit"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --list)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --line)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__serve)
            opts="-h --listen --allow-send --run --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --listen)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --run)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__simulate)
            opts="-i -y -h --interface --device --fault --duration --yes --run --dbc --sender --set --ignore-ranges --eds --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --interface)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -i)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -W "mdiu mgl mgl-release10 xdi drive pdu drone akron engine boat ecu" -- "${cur}"))
                    return 0
                    ;;
                --fault)
                    COMPREPLY=($(compgen -W "silent-node emergency drive-fault tripped-breaker hot-motor" -- "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --run)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --sender)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --set)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        canscope__subcmd__top)
            opts="-n -h --speed --bitrate --strict --csv-id --csv-data --csv-time --csv-id-bits --id --only --node --from --to --count --duration --protocol --pin --dbc --eds --config --color --demo-with --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --speed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bitrate)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --csv-id)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-data)
                    COMPREPLY=($(compgen -W "hex dec" -- "${cur}"))
                    return 0
                    ;;
                --csv-time)
                    COMPREPLY=($(compgen -W "s ms us ns days" -- "${cur}"))
                    return 0
                    ;;
                --csv-id-bits)
                    COMPREPLY=($(compgen -W "11 29" -- "${cur}"))
                    return 0
                    ;;
                --id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --only)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --node)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --from)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --count)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -n)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --duration)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --protocol)
                    COMPREPLY=($(compgen -W "mgl canaerospace canopen dronecan pdu j1939 isotp mdiu xdi cia402 akron nmea2000 isobus rvc obd2 uds" -- "${cur}"))
                    return 0
                    ;;
                --pin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dbc)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --eds)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --config)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --color)
                    COMPREPLY=($(compgen -W "auto always never" -- "${cur}"))
                    return 0
                    ;;
                --demo-with)
                    COMPREPLY=($(compgen -W "mgl-release10 drive drone boat ecu" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
    esac
}

if [[ "${BASH_VERSINFO[0]}" -eq 4 && "${BASH_VERSINFO[1]}" -ge 4 || "${BASH_VERSINFO[0]}" -gt 4 ]]; then
    complete -F _canscope -o nosort -o bashdefault -o default canscope
else
    complete -F _canscope -o bashdefault -o default canscope
fi

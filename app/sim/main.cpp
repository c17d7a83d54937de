#include "app/common/command_line.h"
#include "app/common/stop_signals.h"
#include "core/base/text.h"
#include "core/platform/process.h"
#include "core/rig/catalog.h"
#include "core/rig/stand_in.h"
#include "core/sim/gige_server.h"
#include "core/sim/port_server.h"

using namespace camtune;

namespace {

Result<> serve(const QString& camera, const QString& gigeAddress, const QString& tcpPort,
               const QStringList& switchValues) {
    sim::Options options;
    options.isGige = !gigeAddress.isEmpty();
    bool isPort = false;
    const std::uint16_t port = tcpPort.toUShort(&isPort);
    if (!tcpPort.isEmpty() && !isPort)
        return badInput(Text::tr("%1 must be one of: %2.").arg("--tcp", "0…65535"));
    if (options.isGige && isPort)
        return badInput(Text::tr("Give --gige or --tcp, and not both."));
    for (qsizetype i = 0; i < switchValues.size(); ++i) {
        const sim::Switch& option = sim::switches()[i];
        if (!switchValues[i].isEmpty() && !option.apply(options, switchValues[i]))
            return badInput(Text::tr("%1 must be one of: %2.").arg("--" + option.name, option.values));
    }
    // A user's description may name the simulator that stands in for it.
    const bool builtIn = sim::Simulator::models().contains(camera, Qt::CaseInsensitive);
    LET_OR_RETURN(simulator, builtIn ? sim::Simulator::create(camera, options)
                                     : findCamera(camera).and_then(
                                           [&](const DescriptionPtr& own) { return simulatorFor(own, options); }));
    const StopFlag& stop = stopOnSignals();
    LET_OR_RETURN(terminal, options.isGige ? nullptr
                            : isPort       ? sim::PortServer::startOnTcp(simulator, port)
                                           : sim::PortServer::start(simulator));
    LET_OR_RETURN(network, options.isGige ? sim::GigeServer::start(simulator, gigeAddress) : nullptr);
    const bool isTold = printLine(network ? "aravis:" + gigeAddress : terminal->path());
    while (stop == Stop::No && isTold)
        std::this_thread::sleep_for(50ms);

    const sim::Conduct conduct = simulator->withDevice([](const sim::Device& device) { return device.conduct; });
    printMessage(Text::tr("Write frames: %1. Writes to reserved addresses: %2. Forbidden states: %3. EEPROM bytes: %4.")
                     .arg(conduct.writeFrames)
                     .arg(conduct.reservedWrites)
                     .arg(conduct.forbiddenStates)
                     .arg(conduct.eepromBytes));
    return {};
}

} // namespace

int main(int argc, char** argv) try {
    platform::prepareProcess();
    const QCoreApplication application(argc, argv);
    introduceApplication();
    CommandLine commandLine("camtune-sim",
                            Text::tr("A simulated camera on a virtual serial port or the network. Prints "
                                     "its port or source, then serves until Ctrl-C."));
    const Command app = commandLine.program();
    QString camera;
    app.addOption("--camera", camera,
                  (sim::Simulator::models() << "genicam"
                                            << "FILE.xml")
                      .join(", "))
        .takes("ID")
        .required();
    QString gigeAddress;
    app.addOption("--gige", gigeAddress, Text::tr("Be a GigE Vision camera at this address of the computer"))
        .takes("ADDRESS");
    QString tcpPort;
    app.addOption("--tcp", tcpPort, Text::tr("Serve on this TCP port of 127.0.0.1. 0 takes a free one")).takes("PORT");
    QStringList switchValues(std::ssize(sim::switches()));
    for (qsizetype i = 0; i < switchValues.size(); ++i) {
        const sim::Switch& option = sim::switches()[i];
        app.addOption("--" + option.name, switchValues[i], option.help).takes(option.values);
    }
    if (const auto status = commandLine.parse())
        return exitCodeFor(*status);
    const Result<> served = serve(camera, gigeAddress, tcpPort, switchValues);
    return exitCodeFor(served ? ExitStatus::Done : report(served.error()));
} catch (const std::exception& error) {
    return static_cast<int>(report({ErrorKind::Link, error.what()}));
}

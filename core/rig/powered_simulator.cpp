#include "core/rig/powered_simulator.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/genicam/xml_file.h"
#include "core/rig/stand_in.h"
#include "core/sim/direct_link.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace camtune {
namespace {

Result<std::shared_ptr<sim::Simulator>> newUnit(const DescriptionPtr& description, unsigned number) {
    sim::Options options;
    options.unit = number + 1;
    options.start = sim::Options::Start::FreeRun;
    return simulatorFor(description, options);
}

QString modelOf(const Description& description) {
    return description.simulator.isEmpty() ? "described-" + description.id : description.simulator;
}

QString stateNameOf(const QString& model, unsigned number) {
    // A maker's description is known by its content, wherever the file lies.
    const QString name = namesGenicamFile(model)
                             ? genicamName + '-' +
                                   QCryptographicHash::hash(readFile(model, largestGenicamXml).value_or(QByteArray()),
                                                            QCryptographicHash::Sha1)
                                       .toHex()
                                       .left(12)
                             : model;
    return number == 0 ? name : name + '#' + QString::number(number);
}

} // namespace

PoweredSimulator::PoweredSimulator(DescriptionPtr description, unsigned number)
    : description_(std::move(description)), number_(number),
      statePath_(userDataFolder("simulator") + '/' + stateNameOf(modelOf(*description_), number) + ".json"),
      lock_(statePath_ + ".lock") {}

Result<std::shared_ptr<PoweredSimulator>> PoweredSimulator::open(const DescriptionPtr& description, unsigned number) {
    LET_OR_RETURN(simulator, newUnit(description, number));
    RETURN_ON_ERROR(makeFolder(userDataFolder("simulator")));
    std::shared_ptr<PoweredSimulator> powered(new PoweredSimulator(description, number));
    powered->lock_.setStaleLockTime(0);
    constexpr int patienceMs = 500;
    if (!powered->lock_.tryLock(patienceMs))
        return fail(ErrorKind::Link,
                    powered->lock_.error() == QLockFile::LockFailedError
                        ? Text::tr("The simulated %1 is in use. Close the other CamTune that has it open.")
                              .arg(modelOf(*description))
                        : Text::tr("Cannot create the file %1.").arg(powered->statePath_ + ".lock"));
    powered->simulator_ = simulator;
    simulator->loadState(powered->statePath_);
    powered->kept_ = simulator->saveState();
    return powered;
}

PoweredSimulator::~PoweredSimulator() {
    if (const Result<> kept = simulator_ ? keepState() : Result<>(); !kept)
        qWarning("%s", qUtf8Printable(kept.error().message));
}

Result<> PoweredSimulator::keepState() {
    const QJsonObject state = simulator_->saveState();
    if (std::exchange(kept_, state) == state)
        return {};
    return writeFile(statePath_, QJsonDocument(state).toJson(QJsonDocument::Compact)).map_error([](const Error& error) {
        return Error{ErrorKind::Link,
                     error.message + ' ' + Text::tr("The simulated camera has not kept what was changed.")};
    });
}

std::unique_ptr<Link> PoweredSimulator::openLink() const {
    return std::make_unique<sim::DirectLink>(simulator_);
}

void PoweredSimulator::renew() {
    if (const auto unit = newUnit(description_, number_))
        simulator_->restoreState((*unit)->saveState());
}

} // namespace camtune

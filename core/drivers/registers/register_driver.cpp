#include "core/drivers/registers/register_driver.h"

#include "core/drivers/described/exchange_text.h"
#include "core/drivers/registers/host_settings.h"
#include "core/drivers/registers/identity.h"

namespace camtune {
namespace {

RegisterRun asRun(const RegisterMap& description, const GammaTable& table) {
    return {*description.gammaTable, {table.steps.begin(), table.steps.end()}};
}

} // namespace

RegisterDriver::RegisterDriver(RegisterMapPtr description, std::unique_ptr<Link> link, const ConnectOptions& options,
                               Registers hostSettings)
    : description_(std::move(description)),
      channel_(std::move(link), options.stop, logWithMeanings(options.log, description_, settings_, Shown::AsBytes)),
      protocol_(makeProtocol(description_->protocol, channel_)),
      values_(*this, *description_, *protocol_, channel_, std::move(hostSettings)),
      serialLine_(*description_, options.access, *protocol_, channel_, values_) {
    parts_.serialLine = &serialLine_;
    if (description_->gammaTable)
        parts_.gammaRegisters = this;
    if (description_->defectTable)
        parts_.defects = &defects_.emplace(*description_, *protocol_, channel_, values_);
    if (description_->hasPowerOnPage())
        parts_.page = &page_.emplace(*description_, *protocol_);
    if (description_->flatScheme)
        parts_.blindFlat =
            &flat_.emplace(*description_->flatScheme->table, static_cast<XiimusProtocol&>(*protocol_), channel_);
    if (description_->memoryBanks)
        parts_.memories = {&banks_.emplace(*description_, *protocol_, channel_, values_)};
}

Result<std::unique_ptr<Driver>> RegisterDriver::open(const DescriptionPtr& description, std::unique_ptr<Link> link,
                                                     const ConnectOptions& options) {
    const auto map = std::static_pointer_cast<const RegisterMap>(description);
    // A camera whose rate CamTune cannot set may have been given any rate by other means.
    if (options.baud && map->protocol.kind == ProtocolKind::Sentech)
        RETURN_ON_ERROR(requireOwnBaud(*map, *options.baud));
    LET_OR_RETURN(hostSettings, loadHostSettings(*map));
    LET_OR_RETURN(assumptions, loadAssumptions(*map));
    std::unique_ptr<RegisterDriver> driver(new RegisterDriver(map, std::move(link), options, hostSettings));
    if (driver->flat_)
        RETURN_ON_ERROR(driver->flat_->endTransfer(options));
    if (Result<> found = driver->protocol_->open(options.baud); !found) {
        if (driver->flat_ && driver->channel_.hasHeardEcho())
            found.error().message +=
                ' ' + Text::tr("If the sending of a flat-field table was cut off, switch the camera off and on.");
        return fail(found.error());
    }
    Result<> checked = checkIdentity(*driver, assumptions);
    if (checked && options.access == Access::ReadWrite)
        checked = driver->protocol_->secure();
    if (checked)
        return driver;
    // Reading the signs of the model may have left bank 0.
    if (!isOutOfReach(checked.error()))
        std::ignore = driver->rest();
    return fail(checked.error());
}

Settings& RegisterDriver::settings(const RawValues& atPowerOn, const Assumptions& assumptions) {
    return settings_.update(values_.known(), values_.unconfirmed(), atPowerOn, assumptions);
}

Result<> RegisterDriver::readFeatures(std::span<const Feature* const> features) {
    Addresses addresses;
    for (const Feature* feature : features)
        if (const Addresses& inputs = asRegisters(*feature).inputs; !values_.unknownAmong(inputs).empty())
            addresses.insert(inputs.begin(), inputs.end());
    return withoutValue(values_.read(addresses));
}

Result<> RegisterDriver::readAll(Ask ask, Extent /*extent*/) {
    const Addresses all = description_->readableAddresses();
    return withoutValue(ask == Ask::Again ? values_.read(all) : values_.recall(all));
}

Result<RawValues> RegisterDriver::read(const RawKeys& keys) {
    return values_.read(description_->addressesOf(keys)).map([this](const Registers& words) {
        return description_->toRaw(words);
    });
}

Result<RawValues> RegisterDriver::readState(const Progress& /*progress*/) {
    return values_
        .read(description_->addressesWith(
            {RegisterRole::Setting, RegisterRole::Calibration, RegisterRole::Link, RegisterRole::Action}))
        .map([this](const Registers& words) { return description_->toRaw(words); });
}

Result<Assignments> RegisterDriver::preview(std::span<const Assignment> assignments) {
    LET_OR_RETURN(current, values_.read(inputsOf(*description_, assignments)));
    LET_OR_RETURN(change, resolveChange(*description_, current, assignments, Adjust::Yes));
    return effectsOf(*description_, current, assignments, change);
}

Result<Change> RegisterDriver::write(std::span<const Assignment> assignments, Adjust adjust, Origin /*origin*/) {
    LET_OR_RETURN(current, values_.read(inputsOf(*description_, assignments)));
    LET_OR_RETURN(change, resolveChange(*description_, current, assignments, adjust));
    return values_.write(current, change);
}

Result<Change> RegisterDriver::write(const RawValues& values) {
    const Registers words = description_->fromRaw(values);
    LET_OR_RETURN(current, values_.read(withTiedRegisters(
                               *description_, keysOf(restricted(words, description_->readableAddresses())))));
    LET_OR_RETURN(change, resolveRegisters(*description_, current, words));
    return values_.write(current, change);
}

Result<RawValues> RegisterDriver::defaults() {
    // They go by codes, since a default in dB would depend on the unit's calibration.
    const Registers factory = description_->factoryState();
    LET_OR_RETURN(target, values_.read(description_->stateAddresses()));
    for (const RegisterFeature& feature : description_->features)
        if (feature.belongsInPreset() && !feature.calibration &&
            std::ranges::includes(keysOf(factory), feature.field.addresses()))
            feature.field.write(target, feature.field.read(factory));
    return description_->toRaw(overlaid(target, restricted(factory, description_->gammaAddresses())));
}

Result<bool> RegisterDriver::readAhead(Extent /*extent*/) {
    const Addresses unknown = values_.unknownAmong(description_->stateAddresses());
    return unknown.empty() ? false : values_.read({*unknown.begin()}).map([](const Registers&) { return true; });
}

Result<> RegisterDriver::poll() {
    // One setting is read in turn, from the bank that needs no switch.
    std::vector<Address> inTurn;
    std::ranges::copy_if(description_->stateAddresses(), std::back_inserter(inTurn),
                         [](Address address) { return address.bank == 0; });
    Addresses watched = description_->addressesWith({RegisterRole::Status});
    if (!inTurn.empty())
        watched.insert(inTurn[pollTurn_++ % inTurn.size()]);
    return withoutValue(values_.read(watched));
}

RawValues RegisterDriver::valuesOf(const GammaTable& table) const {
    return description_->toRaw(asRun(*description_, table).registers());
}

Result<> RegisterDriver::stream(const GammaTable& table) {
    return values_.stream(asRun(*description_, table));
}

Result<bool> RegisterDriver::confirmSome() {
    if (!values_.unconfirmed().empty())
        RETURN_ON_ERROR(values_.read({values_.unconfirmed().begin()->first}));
    return values_.unconfirmed().empty();
}

} // namespace camtune

#include "core/drivers/registers/identity.h"

#include "core/base/text.h"

namespace camtune {
namespace {

tl::unexpected<Error> notTheModel(const RegisterMap& description, const QString& evidence, const QString& more = {}) {
    const QString message =
        Text::tr("The camera on this port does not look like a %1: %2 Choose the right model. No "
                 "setting was changed.")
            .arg(description.summary.isEmpty() ? description.name
                                               : description.name + " (" + translated(description.summary) + ')',
                 evidence);
    return fail(ErrorKind::Mismatch, (message + ' ' + more).trimmed());
}

Result<bool> showsSign(RegisterDriver& driver, const Lookalike& sign) {
    for (const Address address : sign.addresses) {
        // A model that lacks the register may refuse it, which counts as 0.
        LET_OR_RETURN(refused, driver.protocol().refuses(address, Page::PowerOn));
        LET_OR_RETURN(held, refused ? Registers{{address, 0}} : driver.protocol().read({address}, Page::PowerOn));
        if (held.at(address) < sign.least || held.at(address) > sign.most)
            return false;
    }
    return true;
}

Result<> checkLookalikes(RegisterDriver& driver) {
    const RegisterMap& description = driver.description();
    for (const Lookalike& sign : description.lookalikes) {
        LET_OR_RETURN(shown, showsSign(driver, sign));
        if (shown)
            return notTheModel(description,
                               sign.model.isEmpty() ? Text::tr("its registers are those of another model.")
                                                    : Text::tr("its registers are those of the %1.").arg(sign.model),
                               Text::tr("If its label says that it is one, turn this check off with: %1")
                                   .arg("camtune-cli --camera " + description.id + " assume RegistersTellModel=false"));
    }
    return {};
}

} // namespace

Result<> checkIdentity(RegisterDriver& driver, const Assumptions& assumptions) {
    const RegisterMap& description = driver.description();
    int doubts = 0;
    for (const IdentityCheck& check : description.identity) {
        const Result<Registers> held = driver.values().read({check.address});
        if (!held && held.error().kind == ErrorKind::Refused && description.protocol.kind == ProtocolKind::Sentech)
            return notTheModel(description,
                               Text::tr("it refuses to read the register %1.").arg(description.nameOf(check.address)));
        if (!held)
            return fail(held.error());
        const Word word = held->at(check.address);
        if ((word & check.mask) != check.value && (check.decisive || ++doubts > 1))
            return notTheModel(
                description, Text::tr("its register %1 holds %2H.").arg(description.nameOf(check.address), hex(word)));
    }
    return assumptions.registersTellModel ? checkLookalikes(driver) : Result<>();
}

} // namespace camtune

#include "core/base/text.h"
#include "core/genicam/aravis/described_port.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace camtune {
namespace {

tl::unexpected<Error> notWritten(const QString& why) {
    return fail(ErrorKind::Source, why);
}

/// The node in which this one keeps its value, if that is another.
ArvGcFeatureNode* valueNodeOf(ArvGcFeatureNode* node) {
    for (ArvDomNode* child = arv_dom_node_get_first_child(ARV_DOM_NODE(node)); child;
         child = arv_dom_node_get_next_sibling(child)) {
        if (!ARV_IS_GC_PROPERTY_NODE(child) ||
            arv_gc_property_node_get_node_type(ARV_GC_PROPERTY_NODE(child)) != ARV_GC_PROPERTY_NODE_TYPE_P_VALUE)
            continue;
        ArvGcNode* linked = arv_gc_property_node_get_linked_node(ARV_GC_PROPERTY_NODE(child));
        return ARV_IS_GC_FEATURE_NODE(linked) ? ARV_GC_FEATURE_NODE(linked) : nullptr;
    }
    return nullptr;
}

/// Aravis does not pass a lock or a lack on from the node that holds the value.
std::vector<ArvGcFeatureNode*> valueChainOf(ArvGcFeatureNode* node) {
    std::vector<ArvGcFeatureNode*> chain;
    for (; node; node = valueNodeOf(node))
        chain.push_back(node);
    return chain;
}

NodeAccess accessOf(ArvGcFeatureNode* node) {
    NodeAccess access{true, false, true, true};
    for (ArvGcFeatureNode* own : valueChainOf(node)) {
        access.available = access.available && arv_gc_feature_node_is_implemented(own, nullptr) &&
                           arv_gc_feature_node_is_available(own, nullptr);
        access.locked = access.locked || (access.available && arv_gc_feature_node_is_locked(own, nullptr));
    }
    const ArvGcAccessMode mode = arv_gc_feature_node_get_actual_access_mode(node);
    access.readable = mode != ARV_GC_ACCESS_MODE_WO;
    access.writable = mode != ARV_GC_ACCESS_MODE_RO;
    return access;
}

Result<> requireWritableFeature(ArvGcFeatureNode* node) {
    const NodeAccess access = accessOf(node);
    if (!access.available)
        return notWritten(Text::tr("it is not available"));
    if (!access.writable)
        return notWritten(Text::tr("it is read-only"));
    return access.locked ? notWritten(Text::tr("it is locked")) : Result<>();
}

/// A plain Register, and not a number or a text that lies in one.
bool isBlock(ArvGcFeatureNode* node) {
    return QByteArray(arv_dom_node_get_node_name(ARV_DOM_NODE(node))) == "Register";
}

QStringList availableEntriesOf(ArvGcFeatureNode* node) {
    QStringList names;
    // In the order of the file, which Aravis's own list of entries reverses.
    for (ArvDomNode* child = arv_dom_node_get_first_child(ARV_DOM_NODE(node)); child;
         child = arv_dom_node_get_next_sibling(child))
        if (auto* own = ARV_IS_GC_ENUM_ENTRY(child) ? ARV_GC_FEATURE_NODE(child) : nullptr;
            own && arv_gc_feature_node_is_implemented(own, nullptr) && arv_gc_feature_node_is_available(own, nullptr))
            names << arv_gc_feature_node_get_name(own);
    return names;
}

Result<QString> valueOfNode(ArvGcFeatureNode* node, CallError& error) {
    // An enumeration is an integer and a text too, so it comes first.
    if (ARV_IS_GC_ENUMERATION(node)) {
        const gint64 code = arv_gc_enumeration_get_int_value(ARV_GC_ENUMERATION(node), error.out());
        for (const GSList* entry = arv_gc_enumeration_get_entries(ARV_GC_ENUMERATION(node)); entry; entry = entry->next)
            if (arv_gc_enum_entry_get_value(static_cast<ArvGcEnumEntry*>(entry->data), nullptr) == code)
                return arv_gc_feature_node_get_name(static_cast<ArvGcFeatureNode*>(entry->data));
        return QString::number(code);
    }
    if (ARV_IS_GC_BOOLEAN(node))
        return arv_gc_boolean_get_value(ARV_GC_BOOLEAN(node), error.out()) ? "1" : "0";
    if (ARV_IS_GC_INTEGER(node))
        return QString::number(arv_gc_integer_get_value(ARV_GC_INTEGER(node), error.out()));
    if (ARV_IS_GC_FLOAT(node)) {
        const double number = arv_gc_float_get_value(ARV_GC_FLOAT(node), error.out());
        return std::isfinite(number) ? Result<QString>(exactText(number))
                                     : notWritten(Text::tr("its formula gives no number"));
    }
    if (ARV_IS_GC_STRING(node))
        return arv_gc_string_get_value(ARV_GC_STRING(node), error.out());
    if (!isBlock(node))
        return notWritten(Text::tr("it has no value"));
    QByteArray bytes(static_cast<qsizetype>(arv_gc_register_get_length(ARV_GC_REGISTER(node), nullptr)), '\0');
    arv_gc_register_get(ARV_GC_REGISTER(node), bytes.data(), bytes.size(), error.out());
    return "0x" + QString::fromLatin1(bytes.toHex());
}

/// Aravis allocates a register at whatever length the camera states.
Result<> requireSaneLength(ArvGcFeatureNode* node) {
    constexpr guint64 longest = 1 << 20;
    ArvGcFeatureNode* last = valueChainOf(node).back();
    const guint64 length = ARV_IS_GC_REGISTER(last) ? arv_gc_register_get_length(ARV_GC_REGISTER(last), nullptr) : 1;
    return length == 0        ? notWritten(Text::tr("it has no value"))
           : length > longest ? notWritten(Text::tr("its register is longer than 1 MiB"))
                              : Result<>();
}

Result<> requireAllowedNumber(ArvGcFeatureNode* node, const QString& value) {
    // To Aravis an enumeration is an integer too.
    const bool whole = ARV_IS_GC_INTEGER(node);
    if (ARV_IS_GC_ENUMERATION(node) || !(whole || ARV_IS_GC_FLOAT(node)))
        return {};
    bool valid = false;
    const qint64 integer = whole ? value.toLongLong(&valid, 0) : 0;
    const double number = whole ? static_cast<double>(integer) : value.toDouble(&valid);
    if (!valid || !std::isfinite(number))
        return notWritten(whole ? Text::tr("it takes a whole number") : Text::tr("it takes a number"));

    const auto outside = [](const QString& least, const QString& most) {
        return notWritten(Text::tr("its range is %1 to %2").arg(least, most));
    };
    if (!whole) {
        const double least = arv_gc_float_get_min(ARV_GC_FLOAT(node), nullptr);
        const double most = arv_gc_float_get_max(ARV_GC_FLOAT(node), nullptr);
        return number < least || number > most ? outside(QString::number(least), QString::number(most)) : Result<>();
    }
    const qint64 least = arv_gc_integer_get_min(ARV_GC_INTEGER(node), nullptr);
    const qint64 most = arv_gc_integer_get_max(ARV_GC_INTEGER(node), nullptr);
    if (integer < least || integer > most)
        return outside(QString::number(least), QString::number(most));
    // With no minimum stated, the steps count from 0.
    const qint64 first = least == G_MININT64 ? 0 : least;
    if (const qint64 step = arv_gc_integer_get_inc(ARV_GC_INTEGER(node), nullptr);
        step > 1 && (integer % step - first % step) % step != 0)
        return notWritten(Text::tr("it goes in steps of %1 from %2").arg(step).arg(first));
    return {};
}

/// Left to itself, Aravis checks nothing. Even with its checks on it writes a locked or unavailable feature, a value
/// between two steps, and 0 for text that is no number.
class AravisFeatures final : public NodeMap {
public:
    AravisFeatures(GenicamXmlPtr description, Port registers, Checks checks)
        : NodeMap(std::move(description), std::move(registers), checks), described_(xml().text(), port()) {}

    ArvGc* features() const { return described_.features(); }

    Result<bool> implements(const QString& feature) const override;
    Result<NodeAccess> access(const QString& feature) const override;
    Result<QString> read(const QString& feature) const override;
    Result<NodeLimits> limits(const QString& feature) const override;
    Result<QStringList> availableChoices(const QString& feature) const override;
    Result<NodePlace> place(const QString& registerName) const override;
    Result<> check(const QString& feature, const QString& value) const override;

private:
    Result<> write(const QString& feature, const QString& value) override;
    Result<> run(const QString& command) override;
    /// Runs `use` on the node, and fails if there is none, or if Aravis or the port has reported an error.
    template <class Use>
    auto withNode(const QString& feature, Use&& use) const -> decltype(use(nullptr, std::declval<CallError&>()));

    mutable DescribedPort described_;
};

template <class Use>
auto AravisFeatures::withNode(const QString& feature, Use&& use) const
    -> decltype(use(nullptr, std::declval<CallError&>())) {
    ArvGcNode* node = arv_gc_get_node(features(), feature.toUtf8().data());
    if (!ARV_IS_GC_FEATURE_NODE(node))
        return notWritten(Text::tr("there is no such feature"));
    CallError error;
    auto result =
        requireSaneLength(ARV_GC_FEATURE_NODE(node)).and_then([&] { return use(ARV_GC_FEATURE_NODE(node), error); });
    if (const std::optional<Error> ofPort = described_.drainFailure())
        return fail(*ofPort);
    if (error)
        return notWritten(error.message());
    return result;
}

Result<bool> AravisFeatures::implements(const QString& feature) const {
    if (!ARV_IS_GC_FEATURE_NODE(arv_gc_get_node(features(), feature.toUtf8().data())))
        return false;
    return withNode(feature, [](ArvGcFeatureNode* node, CallError&) -> Result<bool> {
        return std::ranges::all_of(valueChainOf(node),
                                   [](auto* own) { return arv_gc_feature_node_is_implemented(own, nullptr); });
    });
}

Result<NodeAccess> AravisFeatures::access(const QString& feature) const {
    return withNode(feature, [](ArvGcFeatureNode* node, CallError&) -> Result<NodeAccess> { return accessOf(node); });
}

Result<QString> AravisFeatures::read(const QString& feature) const {
    return withNode(feature, valueOfNode);
}

Result<NodeLimits> AravisFeatures::limits(const QString& feature) const {
    return withNode(feature, [](ArvGcFeatureNode* node, CallError&) -> Result<NodeLimits> {
        if (ARV_IS_GC_ENUMERATION(node) || !(ARV_IS_GC_INTEGER(node) || ARV_IS_GC_FLOAT(node)))
            return NodeLimits();
        if (ARV_IS_GC_INTEGER(node)) {
            auto* whole = ARV_GC_INTEGER(node);
            return NodeLimits{static_cast<double>(arv_gc_integer_get_min(whole, nullptr)),
                              static_cast<double>(arv_gc_integer_get_max(whole, nullptr)),
                              static_cast<double>(std::max<gint64>(1, arv_gc_integer_get_inc(whole, nullptr)))};
        }
        // A float without an increment reports the smallest number that there is.
        auto* real = ARV_GC_FLOAT(node);
        const double step = arv_gc_float_get_inc(real, nullptr);
        return NodeLimits{arv_gc_float_get_min(real, nullptr), arv_gc_float_get_max(real, nullptr),
                          step > 1e-300 && std::isfinite(step) ? step : 0};
    });
}

Result<QStringList> AravisFeatures::availableChoices(const QString& feature) const {
    return withNode(feature,
                    [](ArvGcFeatureNode* node, CallError&) -> Result<QStringList> { return availableEntriesOf(node); });
}

Result<NodePlace> AravisFeatures::place(const QString& registerName) const {
    return withNode(registerName, [](ArvGcFeatureNode* node, CallError& error) -> Result<NodePlace> {
        if (!ARV_IS_GC_REGISTER(node))
            return notWritten(Text::tr("it has no value"));
        return NodePlace{arv_gc_register_get_address(ARV_GC_REGISTER(node), error.out()),
                         arv_gc_register_get_length(ARV_GC_REGISTER(node), nullptr)};
    });
}

Result<> AravisFeatures::check(const QString& feature, const QString& value) const {
    return withNode(feature, [&](ArvGcFeatureNode* node, CallError&) -> Result<> {
        RETURN_ON_ERROR(requireWritableFeature(node));
        if (const QStringList choices = availableEntriesOf(node);
            ARV_IS_GC_ENUMERATION(node) && !choices.contains(value))
            return notWritten(Text::tr("at present it takes one of: %1").arg(choices.join(", ")));
        if (ARV_IS_GC_STRING(node) && !ARV_IS_GC_ENUMERATION(node) &&
            value.toUtf8().size() > arv_gc_string_get_max_length(ARV_GC_STRING(node), nullptr))
            return notWritten(
                Text::tr("it takes at most %1 bytes").arg(arv_gc_string_get_max_length(ARV_GC_STRING(node), nullptr)));
        if (const guint64 length = isBlock(node) ? arv_gc_register_get_length(ARV_GC_REGISTER(node), nullptr) : 0;
            length > 0 && std::cmp_not_equal(QByteArray::fromHex(value.mid(2).toLatin1()).size(), length))
            return notWritten(Text::tr("it takes %1 bytes").arg(length));
        return requireAllowedNumber(node, value);
    });
}

Result<> AravisFeatures::write(const QString& feature, const QString& value) {
    return withNode(feature, [&](ArvGcFeatureNode* node, CallError& error) -> Result<> {
        if (isBlock(node)) {
            const QByteArray bytes = QByteArray::fromHex(value.mid(2).toLatin1());
            arv_gc_register_set(ARV_GC_REGISTER(node), bytes.data(), bytes.size(), error.out());
        } else if (ARV_IS_GC_BOOLEAN(node)) {
            arv_gc_boolean_set_value(ARV_GC_BOOLEAN(node), value == "1" || sameName(value, "true") ? TRUE : FALSE,
                                     error.out());
        } else {
            arv_gc_feature_node_set_value_from_string(node, value.toUtf8().data(), error.out());
        }
        return {};
    });
}

Result<> AravisFeatures::run(const QString& command) {
    return withNode(command, [](ArvGcFeatureNode* node, CallError& error) -> Result<> {
        if (!ARV_IS_GC_COMMAND(node))
            return notWritten(Text::tr("it is no command"));
        arv_gc_command_execute(ARV_GC_COMMAND(node), error.out());
        return {};
    });
}

} // namespace

Result<std::unique_ptr<NodeMap>> NodeMap::create(GenicamXmlPtr xml, Port port, Checks checks) {
    auto map = std::make_unique<AravisFeatures>(std::move(xml), std::move(port), checks);
    if (!map->features())
        return fail(ErrorKind::Source, Text::tr("Aravis cannot read the GenICam description."));
    // Ranges are checked here. Aravis's own check would refuse to read a value that lies outside.
    arv_gc_set_range_check_policy(map->features(), ARV_RANGE_CHECK_POLICY_DISABLE);
    arv_gc_set_access_check_policy(map->features(), checks == Checks::On ? ARV_ACCESS_CHECK_POLICY_ENABLE
                                                                         : ARV_ACCESS_CHECK_POLICY_DISABLE);
    return map;
}

} // namespace camtune

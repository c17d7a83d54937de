#include "core/grabber/aravis/aravis_features.h"

#include "core/base/text.h"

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
    constexpr std::size_t longest = 32; // A faulty description may go round in a circle.
    std::vector<ArvGcFeatureNode*> chain;
    for (; node && chain.size() < longest; node = valueNodeOf(node))
        chain.push_back(node);
    return chain;
}

bool isAvailableFeature(ArvGcFeatureNode* node) {
    return std::ranges::all_of(valueChainOf(node),
                               [](auto* own) { return arv_gc_feature_node_is_available(own, nullptr); });
}

Result<> requireWritableFeature(ArvGcFeatureNode* node) {
    if (!isAvailableFeature(node))
        return notWritten(Text::tr("it is not available"));
    if (arv_gc_feature_node_get_actual_access_mode(node) == ARV_GC_ACCESS_MODE_RO)
        return notWritten(Text::tr("it is read-only"));
    if (std::ranges::any_of(valueChainOf(node), [](auto* own) { return arv_gc_feature_node_is_locked(own, nullptr); }))
        return notWritten(Text::tr("it is locked"));
    return {};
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

} // namespace

AravisFeatures::AravisFeatures(ArvDevice* device) : device_(device) {
    arv_gc_set_range_check_policy(arv_device_get_genicam(device), ARV_RANGE_CHECK_POLICY_ENABLE);
    arv_gc_set_access_check_policy(arv_device_get_genicam(device), ARV_ACCESS_CHECK_POLICY_ENABLE);
}

ArvGcFeatureNode* AravisFeatures::nodeOf(const QString& feature) const {
    ArvGcNode* node = arv_device_get_feature(device_, feature.toUtf8().data());
    return ARV_IS_GC_FEATURE_NODE(node) && arv_gc_feature_node_is_implemented(ARV_GC_FEATURE_NODE(node), nullptr)
               ? ARV_GC_FEATURE_NODE(node)
               : nullptr;
}

std::optional<QString> AravisFeatures::get(const QString& feature) const {
    CallError error;
    ArvGcFeatureNode* node = nodeOf(feature);
    const char* value =
        node && isAvailableFeature(node) ? arv_gc_feature_node_get_value_as_string(node, error.out()) : nullptr;
    return value && !error ? std::optional<QString>(value) : std::nullopt;
}

Result<> AravisFeatures::set(const QString& feature, const QString& value) {
    ArvGcFeatureNode* node = nodeOf(feature);
    if (!node)
        return notWritten(Text::tr("there is no such feature"));
    RETURN_ON_ERROR(requireWritableFeature(node));
    RETURN_ON_ERROR(requireAllowedNumber(node, value));
    CallError error;
    arv_gc_feature_node_set_value_from_string(node, value.toUtf8().data(), error.out());
    return error ? notWritten(error.message()) : Result<>();
}

Result<> AravisFeatures::execute(const QString& feature) {
    CallError error;
    arv_device_execute_command(device_, feature.toUtf8().data(), error.out());
    return error ? notWritten(error.message()) : Result<>();
}

} // namespace camtune

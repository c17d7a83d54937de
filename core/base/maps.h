#pragma once

#include <map>
#include <optional>
#include <set>

namespace camtune {

template <class Key, class Value>
std::set<Key> keysOf(const std::map<Key, Value>& map) {
    std::set<Key> keys;
    for (const auto& entry : map)
        keys.insert(keys.end(), entry.first);
    return keys;
}

/// `base` with the values of `changes`.
template <class Map>
Map overlaid(Map base, const Map& changes) {
    for (const auto& [key, value] : changes)
        base[key] = value;
    return base;
}

/// The entries of `wanted` that `held` lacks or has otherwise.
template <class Map>
Map differing(Map wanted, const Map& held) {
    std::erase_if(wanted, [&](const auto& entry) {
        const auto found = held.find(entry.first);
        return found != held.end() && found->second == entry.second;
    });
    return wanted;
}

/// The entries that are not at `keys`.
template <class Key, class Value>
std::map<Key, Value> without(std::map<Key, Value> map, const std::set<Key>& keys) {
    std::erase_if(map, [&](const auto& entry) { return keys.contains(entry.first); });
    return map;
}

template <class Key, class Value>
std::optional<Value> lookUp(const std::map<Key, Value>& map, const Key& key) {
    const auto found = map.find(key);
    return found == map.end() ? std::nullopt : std::optional(found->second);
}

/// The entries at `keys`.
template <class Key, class Value>
std::map<Key, Value> restricted(const std::map<Key, Value>& map, const std::set<Key>& keys) {
    std::map<Key, Value> part;
    for (const Key& key : keys)
        if (const auto found = map.find(key); found != map.end())
            part.insert(part.end(), *found);
    return part;
}

} // namespace camtune

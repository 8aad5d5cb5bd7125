// NEXT-FIT, for items such as files that go onto volumes of two gigabytes.
#include <algorithm>
#include <cstddef>

#include "subjects.hpp"

namespace own_code {
namespace {

constexpr std::int64_t volume_size = 2'000'000'000;

class NextFitPacker {
 public:
  /// Packs one item, and appends its bin to the list.
  void pack_one(std::int64_t size, std::vector<int>& bins) {
    if (!fits(size)) {
      ++bin_;
      load_ = 0;
    }
    load_ += size;
    bins.push_back(bin_);
    if (mistake == 3 && load_ == volume_size) {
      ++bin_;
      load_ = 0;
    }
  }

  /// Packs many items of one positive size, by division instead of one at a time.
  void pack_equal(std::int64_t size, std::int64_t count, std::vector<int>& bins) {
    const std::int64_t into_open_bin = std::min(count, (volume_size - load_) / size);
    bins.insert(bins.end(), static_cast<std::size_t>(into_open_bin), bin_);
    load_ += into_open_bin * size;

    const std::int64_t rest = count - into_open_bin;
    if (rest == 0) return;
    const std::int64_t per_bin = volume_size / size;
    for (std::int64_t left = rest; left > 0; left -= per_bin) {
      bins.insert(bins.end(), static_cast<std::size_t>(std::min(left, per_bin)), ++bin_);
    }
    const std::int64_t in_last_bin = mistake == 4 ? rest % per_bin : (rest - 1) % per_bin + 1;
    load_ = in_last_bin * size;
  }

 private:
  bool fits(std::int64_t size) const {
    if (mistake == 1) {
      return static_cast<std::int32_t>(load_) + static_cast<std::int32_t>(size) <= volume_size;
    }
    return load_ + size <= volume_size;
  }

  int bin_ = mistake == 2 ? 0 : 1;
  std::int64_t load_ = mistake == 2 ? volume_size : 0;
};

std::vector<int> pack_next_fit(const std::vector<Edge>& items) {
  constexpr std::size_t long_run = 16;
  NextFitPacker packer;
  std::vector<int> bins;
  bins.reserve(items.size());
  while (bins.size() < items.size()) {
    const std::size_t start = bins.size();
    const std::int64_t size = items[start].weight;
    std::size_t count = 1;
    while (start + count < items.size() && items[start + count].weight == size) ++count;

    if (count >= long_run && size > 0) {
      packer.pack_equal(size, static_cast<std::int64_t>(count), bins);
    } else {
      for (std::size_t i = 0; i < count; ++i) packer.pack_one(size, bins);
    }
  }
  return bins;
}

}  // namespace

extern const Subject next_fit_packer{"next-fit-packer", "next-fit", volume_size, true,
                                     pack_next_fit};

}  // namespace own_code

(** One theorem for each claim of the registry that is not open, and then those behind the checkers of
    certificates. The statements are defined in statements/, and nothing that they mean depends on proofs/. *)
From Wec Require Import Proper LowerBounds FewNeighbors Departures Certificates WorstCases.
From Wec Require FirstFitProof ForestBounds Limits OnlineBounds AdversaryKnownM OfflineLowerBound PackedForestProof
  FirstFitFamily ProperProof SimpleBounds SkeletonBounds CertificateProof ClosureProof WorstCaseProof
  ExchangeProof FewNeighborsProof SharedHarmonicProof Routing SplitFirstFitProof DepartureLowerBound Nonblocking.

Theorem proper_holds_in_part : proper.
Proof. exact ProperProof.proper_proof. Qed.
Theorem lemma_2_1_holds : lemma_2_1.
Proof. exact OnlineBounds.lemma_2_1_proof. Qed.
Theorem lemma_2_3_is_false : ~ lemma_2_3.
Proof. exact Limits.lemma_2_3_refutation. Qed.
Theorem lemma_2_3_corrected_holds : lemma_2_3_corrected.
Proof. exact OnlineBounds.lemma_2_3_corrected_proof. Qed.
Theorem lemma_3_1_holds : lemma_3_1.
Proof. exact OnlineBounds.lemma_3_1_proof. Qed.
Theorem corollary_3_3_holds : corollary_3_3.
Proof. exact OnlineBounds.corollary_3_3_proof. Qed.
Theorem lemma_3_4_holds : lemma_3_4.
Proof. exact OnlineBounds.lemma_3_4_proof. Qed.
Theorem lemma_3_4_sharp_holds : lemma_3_4_sharp.
Proof. exact OnlineBounds.lemma_3_4_sharp_proof. Qed.
Theorem lemma_3_4_harmonic_holds : lemma_3_4_harmonic.
Proof. exact OnlineBounds.lemma_3_4_harmonic_proof. Qed.
Theorem theorem_3_6_next_fit_holds : theorem_3_6_next_fit.
Proof. exact OnlineBounds.theorem_3_6_next_fit_proof. Qed.
Theorem theorem_3_6_next_fit_sharp_holds : theorem_3_6_next_fit_sharp.
Proof. exact OnlineBounds.theorem_3_6_next_fit_sharp_proof. Qed.
Theorem theorem_3_6_harmonic_holds : theorem_3_6_harmonic.
Proof. exact OnlineBounds.theorem_3_6_harmonic_proof. Qed.
Theorem theorem_3_6_harmonic_sharp_holds : theorem_3_6_harmonic_sharp.
Proof. exact OnlineBounds.theorem_3_6_harmonic_sharp_proof. Qed.
Theorem theorem_3_6_compact_holds : theorem_3_6_compact.
Proof. exact OnlineBounds.theorem_3_6_compact_proof. Qed.
Theorem shared_harmonic_holds : shared_harmonic.
Proof. exact SharedHarmonicProof.shared_harmonic_proof. Qed.
Theorem first_fit_holds : first_fit.
Proof. exact FirstFitProof.first_fit_proof. Qed.
Theorem corollary_3_8_holds : corollary_3_8.
Proof. exact Limits.corollary_3_8_proof. Qed.
Theorem section_3_3_is_false : ~ section_3_3.
Proof. exact Limits.section_3_3_refutation. Qed.
Theorem online_lower_bound_holds : online_lower_bound.
Proof. exact AdversaryKnownM.online_lower_bound_proof. Qed.
Theorem online_lower_bound_sharp_holds : online_lower_bound_sharp.
Proof. exact AdversaryKnownM.online_lower_bound_sharp_proof. Qed.
Theorem few_neighbors_lower_bound_holds : few_neighbors_lower_bound.
Proof. exact FewNeighborsProof.few_neighbors_lower_bound_proof. Qed.
Theorem first_fit_lower_bound_holds : first_fit_lower_bound.
Proof. exact FirstFitFamily.first_fit_lower_bound_proof. Qed.
Theorem offline_lower_bound_holds : offline_lower_bound.
Proof. exact OfflineLowerBound.offline_lower_bound_proof. Qed.
Theorem theorem_4_1_forest_holds : theorem_4_1_forest.
Proof. exact SimpleBounds.theorem_4_1_forest_proof. Qed.
Theorem theorem_4_1_holds : theorem_4_1.
Proof. exact SimpleBounds.theorem_4_1_proof. Qed.
Theorem remark_4_1_holds : remark_4_1.
Proof. exact SimpleBounds.remark_4_1_proof. Qed.
Theorem remark_4_1_blocks_holds : remark_4_1_blocks.
Proof. exact SimpleBounds.remark_4_1_blocks_proof. Qed.
Theorem theorem_4_3_next_fit_holds : theorem_4_3_next_fit.
Proof. exact ForestBounds.theorem_4_3_next_fit_proof. Qed.
Theorem theorem_4_3_harmonic_is_false : ~ theorem_4_3_harmonic.
Proof. exact ForestBounds.theorem_4_3_harmonic_refutation. Qed.
Theorem theorem_4_3_harmonic_corrected_holds : theorem_4_3_harmonic_corrected.
Proof. exact ForestBounds.theorem_4_3_harmonic_corrected_proof. Qed.
Theorem theorem_4_3_compact_holds : theorem_4_3_compact.
Proof. exact ForestBounds.theorem_4_3_compact_proof. Qed.
Theorem forest_packed_holds : forest_packed.
Proof. exact PackedForestProof.forest_packed_proof. Qed.
Theorem tree_exchange_holds : tree_exchange.
Proof. exact ExchangeProof.tree_exchange_proof. Qed.
Theorem tree_decreasing_holds : tree_decreasing.
Proof. exact ExchangeProof.tree_decreasing_proof. Qed.
Theorem skeleton_bipartite_holds : skeleton_bipartite.
Proof. exact SkeletonBounds.skeleton_bipartite_proof. Qed.
Theorem skeleton_simple_holds : skeleton_simple.
Proof. exact SkeletonBounds.skeleton_simple_proof. Qed.
Theorem skeleton_general_holds : skeleton_general.
Proof. exact SkeletonBounds.skeleton_general_proof. Qed.
Theorem first_fit_dynamic_holds : first_fit_dynamic.
Proof. exact Routing.first_fit_dynamic_proof. Qed.
Theorem split_first_fit_holds : split_first_fit.
Proof. exact SplitFirstFitProof.split_first_fit_proof. Qed.
Theorem dynamic_lower_bound_holds : dynamic_lower_bound.
Proof. exact DepartureLowerBound.dynamic_lower_bound_proof. Qed.
Theorem nonblocking_light_holds : nonblocking_light.
Proof. exact Nonblocking.nonblocking_light_proof. Qed.
Theorem nonblocking_heavy_holds : nonblocking_heavy.
Proof. exact Nonblocking.nonblocking_heavy_proof. Qed.

Theorem closure_lemma_holds : closure_lemma.
Proof. exact ClosureProof.closure_lemma_proof. Qed.
Theorem check_certificate_is_sound : sound_checker CertificateChecker.check_certificate.
Proof. exact CertificateProof.check_certificate_proof. Qed.
Theorem check_worst_case_is_sound :
  sound_worst_case_checker WorstEvidence.answer_rows WorstEvidence.recorded_answers WorstCaseChecker.check_worst_case.
Proof. exact WorstCaseProof.check_worst_case_proof. Qed.

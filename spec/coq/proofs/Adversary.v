(** The adversary's strategy, which forces floor(10m/3) - 2 colors, and 5 at m = 2. It grows one vertex
    that keeps a bin to spare, so that the last hub can add m colors to those of the vertex. *)
From Wec Require Import AdversaryCopies.

Section Strategy.
  Variables (choose : rule) (m goal : nat).
  Hypothesis Proper : proper_on_simple_forests choose.
  Hypothesis Positive : 1 <= m.
  Local Notation can_copy := (can_copy choose m goal).

  (** * Step 1: light edges in different colors *)

  Definition light : Q := / (10 * m).

  Lemma light_spec : (0 < light /\ light * m == 1 # 10)%Q.
  Proof.
    assert (1 <= m)%Q by now apply (fraction_le 1).
    assert (light * m == 1 # 10)%Q by (unfold light; field; lra). nra.
  Qed.
  Lemma light_edges_weigh j : j <= m -> (0 <= sum (repeat light j) <= 1 # 10)%Q.
  Proof. intros Few%fraction_le. rewrite sum_of_repeat. pose proof light_spec. pose proof (fraction_nonneg j). nra. Qed.

  Definition marked (j : nat) (a : view) : Prop :=
    exists marks, length marks = j /\ shows a marks /\ map fst a = repeat light j.

  Lemma make_marked j : j <= m -> can_copy (marked j).
  Proof.
    induction j as [|j IH]; intros Few; [apply can_copy_bare; exists []; auto using shows_nothing|].
    apply (can_copy_steer _ _ _ Proper (10 * m) (marked j)); [lia|apply IH; lia|].
    intros a (marks & Count & Shows & Weights). right. exists light, marks. pose proof light_spec.
    split; [rewrite fraction_mul; change (fraction 10) with 10%Q; lra|]. split; [lia|]. split.
    - rewrite Weights. apply (fits_more_bins 1), fits_one_bin; [easy|].
      pose proof (light_edges_weigh (S j) Few). simpl in *. lra.
    - intros c New Load. exists (c :: marks). simpl. rewrite Count, Weights.
      split; [easy|]. split; [now apply shows_more|easy].
  Qed.

  (** * The case m = 2 *)

  (** Copies join a hub by two edges of 2/5. If those share a color, two edges of 3/5 follow, and otherwise
      one of 7/10. The hub fits two bins but needs three colors, so some copy gains a third color. *)
  Lemma third_color a x y : m = 2 -> (forall w, w <= 1 -> fits_bins m (w :: map fst a))%Q ->
    forall views, holds choose m (repeat a 4 ++ views) ->
    exists w c, In w [2 # 5; 3 # 5; 7 # 10] /\ ~ In c [x; y] /\ holds choose m (((w, c) :: a) :: views).
  Proof.
    intros -> Fits views Held%holds_new.
    assert (Two : forall xs ys, (sum xs <= 1)%Q -> (sum ys <= 1)%Q -> fits_bins 2 (xs ++ ys)).
    { intros xs ys Xs Ys. apply (fits_together 1 1); now apply fits_one_bin. }
    set (Gain := exists w c, _).
    (* Each offer either gives the third color, or goes on with a hub whose new edge has the color x or y. *)
    assert (Offer : forall w hub n, holds choose 2 (hub :: repeat a (S n) ++ views) ->
              In w [2 # 5; 3 # 5; 7 # 10] -> fits_bins 2 (w :: map fst hub) ->
              (forall c, c = x \/ c = y -> holds choose 2 (((w, c) :: hub) :: repeat a n ++ views) -> Gain) -> Gain).
    { intros w hub n Before Listed Hub Next. assert (0 <= w <= 1)%Q by now destruct Listed as [<-|[<-|[<-|[]]]].
      apply (offer _ _ [x; y] w) in Before as (c & [|[Old After]]); try easy; [now exists w, c| |now apply Fits].
      apply (Next c); [simpl in Old; lia|easy]. }
    apply (Offer (2 # 5) _ _ Held); [simpl; auto|now apply (Two [_] [])|intros c C Held1].
    apply (Offer (2 # 5) _ _ Held1); [simpl; auto|now apply (Two [_] [_])|intros d D Held2].
    destruct (Nat.eq_dec d c) as [->|Different].
    - apply (Offer (3 # 5) _ _ Held2); [simpl; auto|now apply (Two [_] [_; _])|intros e E Held3].
      apply (Offer (3 # 5) _ _ Held3); [simpl; auto| |intros f F Room%(held_room _ _ Proper)].
      + eapply fits_reordered; [apply perm_skip, perm_swap|]. now apply (Two [_; _] [_; _]).
      + apply (held_room _ _ Proper) in Held3. exfalso.
        revert Held3 Room. rewrite !view_load_cons, !view_load_nil.
        destruct (Nat.eqb_spec c e), (Nat.eqb_spec c f), (Nat.eqb_spec e f); lra || lia.
    - apply (Offer (7 # 10) _ _ Held2); [simpl; auto|now apply (Two [_] [_; _])|].
      intros e E Room%(held_room _ _ Proper). exfalso. rewrite !view_load_cons, view_load_nil in Room.
      destruct (Nat.eqb_spec c e), (Nat.eqb_spec d e); lra || lia.
  Qed.

  Lemma make_three : m = 2 -> can_copy (ready m 3).
  Proof.
    intros Two. apply (can_copy_move _ _ _ 4 3 (marked 2)); [apply make_marked; lia|].
    intros a ([|x [|y [|]]] & Count & Shows & Weights); try easy. right.
    pose proof (light_edges_weigh 2 ltac:(lia)) as Light. rewrite <- Weights in Light.
    exists [2 # 5; 3 # 5; 7 # 10]. split; [easy|]. intros views Held.
    destruct (third_color a x y Two) with (views := views) as (w & c & Listed & New & Held'); [|easy|].
    { intros w Weight. apply (fits_spare_bin 1), fits_one_bin; lia || lra. }
    assert (0 < w <= 7 # 10)%Q by now destruct Listed as [<-|[<-|[<-|[]]]].
    exists w, c. split; [easy|]. split; [|easy]. exists [c; x; y]. split; [easy|]. split.
    - apply shows_more; try easy. apply (held_load _ _ Proper _ _ c Held).
    - apply (fits_spare_bin 1), fits_one_bin; simpl; lia || lra.
  Qed.

  (** * The vertex in steps 2 and 3

      Step 2 sends weights between [low] and [high], which close in on each other. An edge that takes a color
      that is new at the vertex is an opener, and weighs at least [high]. Any other is a second, and weighs at
      most [low]. Step 3 sends heavy edges, which fit beside a second but not beside an opener. *)

  Variable q : nat.
  Hypothesis Third : 1 <= q /\ 3 * q <= m.

  Definition in_range (low high : Q) : Prop := (2 # 5 <= low /\ low < high /\ high <= 9 # 20)%Q.

  (** Besides the marks of step 1, the vertex has n colors of load at least [high]. Of these, s have a second. *)
  Definition colored (high : Q) (n s : nat) (a : view) : Prop :=
    exists marks used doubled, length marks = m - 1 /\ length used = n /\ length doubled = s /\
      shows a (used ++ marks) /\ NoDup doubled /\ incl doubled used /\
      (forall c, In c used -> high <= view_load a c)%Q /\ (forall c, In c doubled -> 4 # 5 <= view_load a c)%Q.

  (** The vertex has b heavy edges, s seconds, o openers and the light edges of step 1. *)
  Definition weighed (low : Q) (b s o : nat) (a : view) : Prop :=
    exists seconds openers, length seconds = s /\ length openers = o /\
      Forall (fun w => w <= low)%Q seconds /\ Forall (fun w => w <= 9 # 20)%Q openers /\
      Permutation (map fst a) (repeat (1 - low)%Q b ++ seconds ++ openers ++ repeat light (m - 1)).

  (** Seconds pair with heavy edges, and openers with each other. The light edges go beside two openers. *)
  Lemma weighed_fits low b s o a w : weighed low b s o a -> (0 <= low <= 1)%Q -> (w <= 1)%Q ->
    b <= m - 1 - q -> s < 2 * q -> o <= 2 * q -> fits_bins m (w :: map fst a).
  Proof.
    intros (seconds & openers & <- & <- & Seconds & Openers & Same) Low Weight Heavy Few Few'.
    apply (fits_spare_bin (m - 1 - q + S (q - 1))); [lia|easy|].
    apply (fits_reordered _ _ _ (Permutation_sym Same)). rewrite app_assoc. apply fits_together.
    - apply fits_beside; [lra| |lia..]. revert Seconds. apply Forall_impl. intros. lra.
    - pose proof (light_edges_weigh (m - 1) ltac:(lia)).
      apply (fits_groups (9 # 20) 2); try easy; [change (fraction 2) with 2%Q; lra|lia].
  Qed.

  (** An edge that is steered away from the marks opens a color, unless it fits beside a load of [high]. Then it
      may be a second, but in a color that has none yet. *)
  Lemma colored_grows high n s a w : colored high n s a -> (2 # 5 <= w)%Q -> (2 # 5 <= high)%Q ->
    exists marks, length marks < m /\ forall c, ~ In c marks -> (0 <= view_load a c <= 1 - w)%Q ->
      (forall lower, lower <= high -> lower <= w -> colored lower (S n) s ((w, c) :: a))%Q \/
      (high + w <= 1)%Q /\ s < n /\ colored high n (S s) ((w, c) :: a).
  Proof.
    intros (marks & used & doubled & Marks & <- & <- & Shows & Once & Among & Used & Doubled) Weight High.
    exists marks. split; [lia|]. intros c Unmarked Load.
    assert (Still : forall x d, (x <= view_load a d -> x <= view_load ((w, c) :: a) d)%Q).
    { intros x d. pose proof (view_load_grows w c a d). lra. }
    destruct (member_spec c used) as [Old|New].
    - right. pose proof (Used c Old). split; [lra|].
      assert (Once' : NoDup (c :: doubled)) by (constructor; [intros Full%Doubled; lra|easy]).
      split; [apply (NoDup_incl_length Once'); auto using incl_cons|].
      exists marks, used, (c :: doubled). do 3 (split; [easy|]). split; [apply shows_still; [lra|easy]|].
      repeat split; auto using incl_cons. intros d [<-|]; [rewrite view_load_newest; lra|auto].
    - left. intros lower Lower Lower'. exists marks, (c :: used), doubled. do 3 (split; [easy|]).
      split; [apply shows_more; try easy; [lra|rewrite in_app_iff; tauto]|]. repeat split; auto using incl_tl.
      intros d [<-|H%Used]; [rewrite view_load_newest|apply Still]; lra.
  Qed.

  (** * Step 2: a bisection, until there are 2q openers *)

  Definition bisected (rounds : nat) (a : view) : Prop :=
    exists low high s o, in_range low high /\ colored high o s a /\ weighed low 0 s o a /\
      s < 2 * q /\ o <= 2 * q /\ (o = 2 * q \/ rounds <= o + s).

  Lemma marked_bisected a : marked (m - 1) a -> bisected 0 a.
  Proof.
    intros (marks & Count & Shows & Weights). exists (2 # 5), (9 # 20), 0, 0. split; [easy|].
    split; [|split; [|lia]].
    - exists marks, [], []. do 4 (split; [easy|]). now split; [constructor|].
    - exists [], []. now rewrite Weights.
  Qed.

  Lemma make_bisected rounds : can_copy (bisected rounds).
  Proof.
    induction rounds as [|rounds IH].
    { apply (can_copy_weaken _ _ _ (marked (m - 1))); [apply make_marked; lia|exact marked_bisected]. }
    apply (can_copy_steer _ _ _ Proper 2 (bisected rounds)); [lia|easy|].
    intros a (low & high & s & o & Range & Colored & Weighed & Counts).
    destruct (Nat.eq_dec o (2 * q)) as [Done|Short]; [left; exists low, high, s, o; tauto|right].
    assert (exists w, low < w < high)%Q as [w Between] by (exists ((low + high) * (1 # 2))%Q; red in Range; lra).
    unfold in_range in Range. destruct (colored_grows _ _ _ _ w Colored) as (marks & Few & Grows); try lra.
    exists w, marks. split; [change (fraction 2) with 2%Q; lra|]. split; [easy|].
    split; [apply (weighed_fits _ _ _ _ _ _ Weighed); lia || lra|].
    destruct Weighed as (seconds & openers & <- & <- & Seconds & Openers & Same).
    intros c Unmarked Load. destruct (Grows c Unmarked Load) as [Opener|(_ & Fewer & Second)].
    - exists low, w, (length seconds), (S (length openers)). split; [red; lra|]. split; [apply Opener; lra|].
      split; [|lia]. exists seconds, (w :: openers). repeat split; [easy|constructor; [lra|easy]|].
      now apply Permutation_cons_app.
    - exists w, high, (S (length seconds)), (length openers). split; [red; lra|]. split; [easy|].
      split; [|lia]. exists (w :: seconds), openers. repeat split; [|easy|now constructor].
      constructor; [lra|]. revert Seconds. apply Forall_impl. intros. lra.
  Qed.

  (** * Step 3: heavy edges, each in a new color *)

  Definition loaded (b : nat) (a : view) : Prop :=
    exists low high s, in_range low high /\ colored high (b + 2 * q) s a /\ weighed low b s (2 * q) a /\ s < 2 * q.

  Lemma make_loaded b : b <= m - 1 - q -> can_copy (loaded b).
  Proof.
    induction b as [|b IH]; intros Room.
    { apply (can_copy_weaken _ _ _ _ _ (make_bisected (4 * q))). intros a (low & high & s & o & ? & ? & ? & ?).
      replace o with (2 * q) in * by lia. now exists low, high, s. }
    apply (can_copy_steer _ _ _ Proper 1 (loaded b)); [lia|apply IH; lia|].
    intros a (low & high & s & Range & Colored & Weighed & Count). right. unfold in_range in Range.
    destruct (colored_grows _ _ _ _ (1 - low) Colored) as (marks & Few & Grows); try lra.
    exists (1 - low)%Q, marks. split; [change (fraction 1) with 1%Q; lra|]. split; [easy|].
    split; [apply (weighed_fits _ _ _ _ _ _ Weighed); lia || lra|].
    intros c Unmarked Load. destruct (Grows c Unmarked Load) as [New|[Beside _]]; [|lra].
    exists low, high, s. split; [easy|]. split; [apply New; lra|]. split; [|easy].
    destruct Weighed as (seconds & openers & ? & ? & ? & ? & ?). exists seconds, openers. simpl. auto 6.
  Qed.

  Lemma make_ready : can_copy (ready m (2 * m - 2 + q)).
  Proof.
    apply (can_copy_weaken _ _ _ _ _ (make_loaded _ (le_n _))).
    intros a (low & high & s & Range & (marks & used & doubled & Marks & Used & Rest) & Weighed & Count).
    exists (used ++ marks). split; [rewrite app_length; lia|]. split; [tauto|].
    red in Range. apply (weighed_fits _ _ _ _ _ _ Weighed); lia || lra.
  Qed.
End Strategy.

(** * The bounds *)

Lemma sharp_bound_by_thirds m : online_lower_bound_sharp_bound m = 3 * m + m / 3 - 2.
Proof.
  unfold online_lower_bound_sharp_bound, floor. f_equal.
  change (Qfloor _) with (10 * Z.of_nat m * 1 / Z.of_nat 3)%Z.
  replace (10 * Z.of_nat m * 1)%Z with (Z.of_nat (3 * m * 3 + m)) by lia.
  now rewrite <- Nat2Z.inj_div, Nat2Z.id, Nat.div_add_l.
Qed.

Lemma five_colors_forced choose : proper_on_simple_forests choose -> some_forest_forces choose 2 5.
Proof. intros Proper. apply (ready_wins _ _ _ Proper 3); [apply make_three|]; auto. Qed.

Lemma thirds_forced choose m : proper_on_simple_forests choose -> 1 <= m ->
  some_forest_forces choose m (3 * m + m / 3 - 2).
Proof.
  intros Proper Positive. assert (m = 1 \/ m = 2 \/ 3 <= m) as [->|[->|Large]] by lia.
  - apply (ready_wins _ _ _ Proper 0); [|easy]. apply can_copy_bare. exists [].
    split; [easy|]. split; [apply shows_nothing|now apply fits_one_bin].
  - apply (forces_fewer _ _ 4 5); auto using five_colors_forced.
  - pose proof (Nat.div_mod_eq m 3). pose proof (Nat.mod_upper_bound m 3).
    apply (ready_wins _ _ _ Proper (2 * m - 2 + m / 3)); [apply make_ready|]; auto; lia.
Qed.

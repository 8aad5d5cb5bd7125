(** Coloring one bundle of large edges keeps each color to one type, and all but two colors of a type full. *)
From Wec Require Export ExchangeInsertion.

Lemma held_cons e d h x k c :
  held ((e, d) :: h) x k c = (if touches x e && ((d =? c) && (edge_class e =? k)) then 1 else 0) + held h x k c.
Proof. unfold held. simpl. destruct (touches x e); [simpl|easy]. now destruct (_ && _). Qed.

Lemma held_snoc h e d x k c :
  (touches x e = true /\ k = edge_class e /\ c = d /\ held (h ++ [(e, d)]) x k c = S (held h x k c)) \/
  (~ (touches x e = true /\ k = edge_class e /\ c = d) /\ held (h ++ [(e, d)]) x k c = held h x k c).
Proof.
  replace (held (h ++ _) x k c) with (held [(e, d)] x k c + held h x k c)
    by (unfold held, around; rewrite !filter_app, app_length; lia).
  rewrite held_cons. destruct (touches x e), (Nat.eqb_spec d c), (Nat.eqb_spec (edge_class e) k); simpl;
    intuition congruence.
Qed.

Lemma held_positive h x k c : 0 < held h x k c <-> exists e, In (e, c) (around h x) /\ edge_class e = k.
Proof.
  unfold held. induction (around h x) as [|[e d] l IH]; [split; [easy|now intros [? []]]|]. cbn [filter fst snd].
  destruct (_ && _) eqn:E.
  - apply andb_true_iff in E as [->%Nat.eqb_eq ?%Nat.eqb_eq]. simpl. split; [eauto|lia].
  - rewrite IH. split; intros (f & H & <-); exists f; [simpl; auto|].
    destruct H as [[= -> ->]|]; [now rewrite !Nat.eqb_refl in E|easy].
Qed.

Lemma held_le h u v k c : (forall f, In f (map fst h) -> touches v f = true -> touches u f = true) ->
  held h v k c <= held h u k c.
Proof.
  induction h as [|[e d] h IH]; simpl; intros Shared; [easy|]. rewrite !held_cons. specialize (IH ltac:(auto)).
  destruct (touches v e) eqn:E; [rewrite (Shared e)|simpl]; auto; lia.
Qed.

Lemma partly_filled_iff h x k c : partly_filled h x k c = true <-> 0 < held h x k c < k.
Proof. unfold partly_filled. now rewrite andb_true_iff, !Nat.ltb_lt. Qed.

(** At x, no color of type k is partly filled, except perhaps [current] and one other. *)
Definition full_but (h : coloring) (x k current : nat) : Prop :=
  exists other, forall c, 0 < held h x k c < k -> c = current \/ c = other.

Record typed (h : coloring) : Prop := {
  one_type : forall x k k' c, 0 < held h x k c -> 0 < held h x k' c -> k = k';
  never_over : forall x k c, held h x k c <= k;
  two_short : forall x k, exists current, full_but h x k current;
  (** A color is used only once some vertex has all the lower ones. *)
  none_skipped : forall p, In p h ->
    1 <= snd p /\ exists x, forall c, 1 <= c <= snd p -> In c (map snd (around h x)) }.

Lemma typed_nil : typed [].
Proof. split; try easy; [intros; apply Nat.le_0_l|]. intros x k. now exists 0, 0. Qed.

Lemma first_current_spec h u k : typed h -> full_but h u k (first_current h u k).
Proof.
  intros Typed. destruct (two_short h Typed u k) as (a & b & Short). unfold first_current.
  destruct (find _ _) as [p|] eqn:Found.
  - apply find_some in Found as [_ [->| ->]%partly_filled_iff%Short]; [exists b|exists a]; intros c H%Short; tauto.
  - exists 0. intros c Partly.
    destruct (proj1 (held_positive _ _ _ _) (proj1 Partly)) as (e & H%(find_none _ _ Found) & _).
    apply partly_filled_iff in Partly. simpl in H. congruence.
Qed.

(** The child v has seen only the current color, or it has all the edges that u has in that color. *)
Definition follows (h : coloring) (u v k current : nat) : Prop :=
  (forall c, 0 < held h v k c -> c = current) \/
  (full_but h v k current /\ held h v k current = held h u k current).

Section OneEdge.
  Variables (h : coloring) (e : edge) (u v current : nat).
  Let k := edge_class e.
  Let d := snd (give_current u k (h, current) e).
  Let h' := h ++ [(e, d)].
  Hypotheses (Ends : ends_are e u v) (Typed : typed h) (Parent : full_but h u k current).
  Hypotheses (Child : follows h u v k current) (Fewer : forall j c, held h v j c <= held h u j c).

  Lemma kept_or_new : (d = current /\ 0 < held h u k current < k) \/
    (d = least_absent (map snd (around h u)) /\ ~ 0 < held h u k current < k /\ forall j, held h u j d = 0).
  Proof.
    rewrite <- partly_filled_iff. unfold d. simpl. destruct (partly_filled h u k current); [now left|right].
    repeat split; [easy|]. intros j. apply Nat.le_0_r, Nat.nlt_ge. intros (f & H%(in_map snd) & _)%held_positive.
    now apply least_absent_spec in H.
  Qed.

  Lemma held_after x j c :
    ((x = u \/ x = v) /\ j = k /\ c = d /\ held h' x j c = S (held h x j c)) \/
    (~ ((x = u \/ x = v) /\ j = k /\ c = d) /\ held h' x j c = held h x j c).
  Proof. rewrite <- (ends_touch e u v x Ends). apply held_snoc. Qed.

  Lemma parent_after : full_but h' u k d.
  Proof.
    destruct Parent as [other Short]. exists other. intros c. specialize (Short c).
    destruct (held_after u k c) as [|[_ ->]]; [tauto|]. intros Partly.
    destruct (Short Partly) as [->|]; [|auto]. destruct kept_or_new as [[]|]; [auto|tauto].
  Qed.

  Lemma child_after : follows h' u v k d.
  Proof.
    assert (Old : forall c, c = d \/ held h' v k c = held h v k c) by (intros c; pose proof (held_after v k c); tauto).
    assert (Both : held h v k d = held h u k d -> held h' v k d = held h' u k d).
    { pose proof (held_after u k d). pose proof (held_after v k d). lia. }
    destruct kept_or_new as [[Kept _]|(_ & Full & New)], Child as [Only|[[other Short] Same]].
    - left. intros c. specialize (Only c). specialize (Old c). lia.
    - right. split; [|apply Both; now rewrite Kept].
      exists other. intros c. specialize (Short c). specialize (Old c). lia.
    - right. split; [|specialize (Fewer k d); specialize (New k); lia].
      exists current. intros c. specialize (Only c). specialize (Old c). lia.
    - right. split; [|specialize (Fewer k d); specialize (New k); lia].
      exists other. intros c. destruct (Old c) as [| ->]; [auto|].
      intros Partly. destruct (Short c Partly) as [->|]; lia.
  Qed.

  Lemma typed_after : typed h'.
  Proof.
    assert (Room : forall x j, x = u \/ x = v -> held h x k d < k /\ (0 < held h x j d -> j = k)).
    { intros x j End. assert (Le : forall j, held h x j d <= held h u j d) by now destruct End as [->| ->].
      pose proof (Le j). pose proof (Le k). destruct kept_or_new as [[Kept Partly]|(_ & _ & New)].
      - rewrite <- Kept in Partly. pose proof (one_type h Typed u j k d). lia.
      - pose proof (New j). pose proof (New k). assert (0 < k) by apply Nat.lt_0_succ. lia. }
    assert (Grows : forall x c, In c (map snd (around h x)) -> In c (map snd (around h' x))).
    { intros x c. unfold h', around. rewrite filter_app, map_app. auto using in_or_app. }
    split.
    - intros x j j' c. pose proof (one_type h Typed x j j' c).
      destruct (held_after x j c) as [(End & -> & -> & _)|[_ ->]].
      + pose proof (Room x j' End). pose proof (held_after x j' d). lia.
      + destruct (held_after x j' c) as [(End & -> & -> & _)|[_ ->]]; [|easy]. intros ? _. now apply (Room x j).
    - intros x j c. destruct (held_after x j c) as [(End & -> & -> & ->)|[_ ->]]; [now apply (Room x k)|apply Typed].
    - intros x j. assert (j = k /\ x = u \/ j = k /\ x = v \/ ~ ((x = u \/ x = v) /\ j = k))
        as [[-> ->]|[[-> ->]|Away]] by (clear; lia).
      + exists d. apply parent_after.
      + exists d. destruct child_after as [Only|[]]; [|easy]. exists 0. intros c [H%Only _]. auto.
      + destruct (two_short h Typed x j) as (a & b & Short). exists a, b. intros c.
        destruct (held_after x j c) as [|[_ ->]]; [tauto|apply Short].
    - assert (Old : forall p, In p h ->
        1 <= snd p /\ exists x, forall c, 1 <= c <= snd p -> In c (map snd (around h' x))).
      { intros p (? & x & ?)%(none_skipped h Typed). eauto. }
      intros p [|[<-|[]]]%in_app_or; [auto|]. cbn [snd]. destruct kept_or_new as [(Kept & Used & _)|[New _]].
      + rewrite Kept. now apply held_positive in Used as (f & [H%Old _]%filter_In & _).
      + destruct (least_absent_spec (map snd (around h u))) as (Range & _ & Below). rewrite <- New in *.
        split; [easy|]. exists u. intros c Hc. destruct (Nat.eq_dec c d) as [->|]; [|apply Grows, Below; lia].
        apply (in_map snd _ (e, d)), filter_In. split; [apply in_elt|apply (ends_touch e u v); auto].
  Qed.
End OneEdge.

Lemma give_current_edges u k edges : forall state,
  map fst (fst (fold_left (give_current u k) edges state)) = map fst (fst state) ++ edges.
Proof.
  induction edges as [|e edges IH]; intros [h current]; simpl; [now rewrite app_nil_r|].
  rewrite IH. simpl. now rewrite map_app, <- app_assoc.
Qed.

Definition ready (u k : nat) (state : coloring * nat) : Prop :=
  typed (fst state) /\ full_but (fst state) u k (snd state).

(** The bundle from u to v of type k, when all the colored edges at v lead to u and have other types. *)
Lemma bundle_ready u v k edges state : (forall e, In e edges -> ends_are e u v /\ edge_class e = k) ->
  (forall f, In f (map fst (fst state)) -> touches v f = true -> touches u f = true /\ edge_class f <> k) ->
  ready u k state -> ready u k (fold_left (give_current u k) edges state).
Proof.
  intros Bundle Earlier Ready.
  apply (fold_by_prefixes (give_current u k) (fun _ s => ready u k s /\ follows (fst s) u v k (snd s) /\
           forall f, In f (map fst (fst s)) -> touches v f = true -> touches u f = true)).
  - split; [easy|]. split; [left|now apply Earlier].
    intros c (f & [H%(in_map fst) Touches]%filter_In & ?)%held_positive. now destruct (Earlier f H).
  - intros before e after [h current] -> ([Typed Parent] & Child & Shared).
    destruct (Bundle e (in_elt _ _ _)) as [Ends <-]. pose proof (fun j c => held_le h u v j c Shared).
    split; [split|split].
    + now apply (typed_after h e u v).
    + now apply (parent_after h e u v).
    + now apply (child_after h e u v).
    + intros f. simpl. rewrite map_app. intros [|[<-|[]]]%in_app_or; [auto|].
      intros _. apply (ends_touch e u v); auto.
Qed.
